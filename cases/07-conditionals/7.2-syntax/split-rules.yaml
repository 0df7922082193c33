section: 7.2
rule: A rule may begin on one side of a conditional directive and go on at the other.
cases:
  - name: two-heads-share-a-recipe
    cites: [7.2/43, 7.1/15, 7.1/16, 10.5.3/26, 7.2/20, 9.5/1, 7.2/21, 4.7/1]
    makefile: |
      ifdef big
      all: a b
      else
      all: a
      endif
      	@echo '$^'
      a b:
    steps:
      - expect:
          stdout: |
            a
      - args: [big=1]
        expect:
          stdout: |
            a b
  - name: skipped-rule-does-not-end-the-recipe
    cites: [7.2/42, 7.2/43, 7.2/20, 7.2/21]
    since: 4.2
    makefile: |
      all:
      	@echo 'one'
      ifdef unset
      v = x
      other:
      	@echo 'other'
      endif
      	@echo two
    expect:
      stdout: |
        one
        two
