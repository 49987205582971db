# A first benchmark, in seconds:  maintopt bench examples/campaigns/quick.yaml --out quick
name: Three solvers on nine inspection problems
problems:
  - inspector-assignment/table4 # a table of a built-in suite
  - inspector-assignment/table7-base # one of its cases
  - fixed-visits/table2-row1
  - opportunistic/table2-case1
  - ../inspector-assignment.yaml # a problem file
solvers: [asa, ga, random-search]
seeds: 5
maxEvaluations: 5000
