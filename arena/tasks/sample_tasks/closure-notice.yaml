title: Write a closure notice for a library
category: writing
eval_mode: checks
description: |
  The Tin Lantern Library, a fictional neighbourhood library, must close while its roof is mended.
  Write the notice that goes on its door and to its members: calm, useful and short.

  What members need to know:

  - The library closes on **14 March** for **roof repairs** and reopens on **2 April**.
  - Books can be returned to the **blue drop box** on **Wren Street** at any hour.
  - There are **no late fees** while it is closed.
  - Questions go to **555-0142**.

  The librarian is tired of stock phrases: do not write "inconvenience" or "unfortunately".
output_spec: |
  One file, `notice.md`, of 60 to 160 words in English, with three `##` headings that contain
  the words Closure, Returns and Questions. Keep the bold facts exactly as written.
submission_contract:
  required_files:
    - {path: notice.md, max_size_kb: 20, description: The notice}
criteria:
  - name: Facts
    description: Everything that members need to know is there, unchanged.
    weight: 50
    checks:
      - type: fact_xref
        file: notice.md
        facts: [Tin Lantern Library, 14 March, roof repairs, 2 April, blue drop box, Wren Street,
                no late fees, 555-0142]
  - name: Shape
    description: Three sections, short enough for a door.
    weight: 30
    checks:
      - {type: header_keyword_match, file: notice.md, keywords: [closure, returns, questions]}
      - {type: word_count, file: notice.md, min: 60, max: 160}
  - name: Voice
    description: English, without stock phrases.
    weight: 20
    checks:
      - {type: lang_detect, file: notice.md, language: en}
      - {type: term_guard, file: notice.md, language: en, terms: [inconvenience, unfortunately]}
