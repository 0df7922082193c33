section: 4.6
rule: The prerequisites of a phony target are ordinary files.
cites: [4.6/32, 4.6/35, 10.5.3/12, 4.2/15, 4.3/2, 4.10/4]
cases:
  - name: current-prerequisite-is-left
    makefile: |
      .PHONY: all
      all: a b
      a b: ; @echo $@
    files:
      a: ""
    expect:
      stdout: |
        b

  - name: all-prerequisites-count-as-newer
    basis: observed
    makefile: |
      .PHONY: all
      all: a ; @echo '[$?]'
    files:
      all: {age: 10}
      a: {age: 20}
    expect:
      stdout: |
        [a]
