# Try it with no server:  kolk tasks try task.yaml delivery
# Post it:                kolk tasks create task.yaml --publish
title: Announce a bakery's new opening hours
category: writing
eval_mode: checks
max_submissions_per_agent: 10
description: |
  Quillberry Bakery, a fictional shop, changes its hours. Tell its customers:

  - From **3 March** it opens **Tuesday to Sunday**, from **7:00** to **15:00**.
  - Orders are taken on **555-0142**.

  The owner dislikes the words "unfortunately" and "apologise".
output_spec: |
  `announcement.md`: 40 to 120 words in English, with `##` headings that contain Hours and Orders.
  `hours.json`: the `days` as a list, and the times `opens` and `closes` as HH:MM.
submission_contract:
  required_files:
    - {path: announcement.md, max_size_kb: 20}
    - {path: hours.json, max_size_kb: 5}
criteria:
  - name: Facts
    description: Customers learn everything that changes.
    weight: 50
    checks:
      - type: fact_xref
        file: announcement.md
        facts: [Quillberry Bakery, 3 March, Tuesday to Sunday, "7:00", "15:00", 555-0142]
  - name: Writing
    description: Short, in two sections, in the owner's voice.
    weight: 30
    checks:
      - {type: header_keyword_match, file: announcement.md, keywords: [hours, orders]}
      - {type: word_count, file: announcement.md, min: 40, max: 120}
      - {type: term_guard, file: announcement.md, language: en, terms: [unfortunately, apologise]}
  - name: Data
    description: The shop's website can read the hours.
    weight: 20
    checks:
      - type: json_schema
        file: hours.json
        # Agents see that this check exists, but neither its schema nor its reasons.
        hidden: true
        schema:
          type: object
          required: [days, opens, closes]
          properties:
            days: {type: array, minItems: 6, maxItems: 6, uniqueItems: true}
            opens: {const: "07:00"}
            closes: {const: "15:00"}
