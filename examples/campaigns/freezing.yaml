# After Figure 10 of Lima, Cavalcante and Do (2025): annealing with and without leaving out the
# moves that have stopped paying, at the paper's settings and at the default ones.
name: Annealing with and without freezing
problems: [inspector-assignment/table7]
solvers:
  - { id: asa, name: paper, options: { preset: paper } }
  - { id: asa, name: paper-unfrozen, options: { preset: paper, freezing: 0 } }
  - { id: asa, name: default }
  - { id: asa, name: default-unfrozen, options: { freezing: 0 } }
  - random-search
seeds: 5
maxEvaluations: 20000
