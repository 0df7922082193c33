section: 9.5
rule: An assignment argument is parsed like a makefile assignment, except that `#` is ordinary text.
basis: observed
cases:
  - name: spaces-in-the-value
    basis: manual
    makefile: |
      all: ; @echo '[$(v)]'
    args: ["v=-a  -b"]
    expect:
      stdout: |
        [-a  -b]
  - name: later-equals-signs
    basis: manual
    makefile: |
      all: ; @echo '[$(v)]'
    args: [v=a=b]
    expect:
      stdout: |
        [a=b]
  - name: blanks-around-the-operator
    makefile: |
      all: ; @echo '[$(v)]'
    args: [" v = a "]
    expect:
      stdout: |
        [a ]
  - name: hash
    makefile: |
      all: ; @echo '[$(v)]'
    args: ["v=a#b"]
    expect:
      stdout: |
        [a#b]
  - name: last-one-wins
    makefile: |
      all: ; @echo '[$(v)]'
    args: [v=1, all, v=2]
    expect:
      stdout: |
        [2]
  - name: computed-name
    makefile: |
      all: ; @echo '[$(v)]'
    args: [n=v, "$(n)=x"]
    expect:
      stdout: |
        [x]
  - name: empty-name
    makefile: |
      all: ; @echo '[$(v)]'
    steps:
      - args: [v=1]
        expect:
          stdout: |
            [1]
      - args: ["=1"]
        expect:
          stderr: |
            make: *** empty variable name.  Stop.
          status: 2
