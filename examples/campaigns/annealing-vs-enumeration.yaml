# After Tables 6 and 7 of Lima, Cavalcante and Do (2025): annealing against enumeration with SLSQP.
# The cases are capped at six inspections, so that every assignment of teams can be tried.
name: Annealing against enumeration with SLSQP
problems: [inspector-capped]
solvers:
  - asa
  - { id: asa, name: asa-paper, options: { preset: paper } }
  - enumeration
  - random-search
seeds: 5
maxEvaluations: 50000
