section: 6.11
rule: A target-specific assignment may be written tightly, or after two colons.
cites: [6.11/6, 6.11/9, 6.5/4, 6.6/3, 6.2.4/2, 6.5/18, 6.5/20, 6.5/19, 6.1/9, 6.11/4, 6.6/6]
cases:
  - name: after-two-colons
    basis: observed
    makefile: |
      all:: v = set
      all::
      	@echo $(v)
    expect:
      stdout: |
        set
  - name: no-blanks
    since: 4.0
    makefile: |
      all:a?=1
      all:b+=2
      all:c:=3
      all:d::=4
      all:e!=echo 5
      all:
      	@echo $a $b $c $d $e
    expect:
      stdout: |
        1 2 3 4 5
