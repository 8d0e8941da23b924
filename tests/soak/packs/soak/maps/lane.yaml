name: Lane
rows:
  - "........"
  - "........"
  - "........"
  - "########"
routes:
  - [[0, 3], [7, 3]]
waves:
  - [{ creep: ant }]
