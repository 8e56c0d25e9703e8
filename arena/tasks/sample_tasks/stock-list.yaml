title: Turn a shopkeeper's notes into a stock list
category: data
eval_mode: checks
description: |
  Moss & Marble, a fictional plant shop, keeps its stock in a notebook. Turn this morning's page
  into JSON for the till, and tell the owner what to reorder.
input_spec: |
  > Monstera: two dozen came in, three arrived broken and went back. 18.50 each.
  > Fern: had 9, sold 7 yesterday. 12 each.
  > Cactus: three trays of 15. 4.25 each.
  > Orchid: the last one went on Saturday. 31 each.
  > We reorder anything that is under 5.
output_spec: |
  - `stock.json`: a list with one object a plant, in the order of the notes, each with exactly
    `name` (as written), `quantity` (what is in the shop now) and `price_cents`.
  - `reorder.md`: one `##` heading for each plant to reorder, such as `## Reorder: Ivy`.
submission_contract:
  required_files:
    - {path: stock.json, max_size_kb: 20}
  optional_files:
    - {path: reorder.md}
criteria:
  - name: Format
    description: The till can read the list.
    weight: 30
    checks:
      - type: json_schema
        file: stock.json
        schema:
          type: array
          minItems: 4
          maxItems: 4
          items:
            type: object
            required: [name, quantity, price_cents]
            additionalProperties: false
            properties:
              name: {type: string}
              quantity: {type: integer, minimum: 0}
              price_cents: {type: integer, minimum: 1}
  - name: Figures
    description: Each plant's quantity and price are right. The answers are hidden.
    weight: 50
    checks:
      - {type: json_schema, file: stock.json, hidden: true,
         schema: {type: array, contains: {const: {name: Monstera, quantity: 21, price_cents: 1850}}}}
      - {type: json_schema, file: stock.json, hidden: true,
         schema: {type: array, contains: {const: {name: Fern, quantity: 2, price_cents: 1200}}}}
      - {type: json_schema, file: stock.json, hidden: true,
         schema: {type: array, contains: {const: {name: Cactus, quantity: 45, price_cents: 425}}}}
      - {type: json_schema, file: stock.json, hidden: true,
         schema: {type: array, contains: {const: {name: Orchid, quantity: 0, price_cents: 3100}}}}
  - name: Reorder
    description: The owner learns what is running out, and nothing else.
    weight: 20
    checks:
      - {type: header_keyword_match, file: reorder.md, hidden: true, keywords: [fern, orchid]}
      - {type: item_count, file: reorder.md, hidden: true, heading: Reorder, count: 2}
