section: 9.5
rule: An assignment argument is parsed like a makefile assignment, except that `#` is ordinary text.
cases:
  - name: spaces-in-the-value
    cites: [9.5/1, 9.5/9]
    makefile: |
      all: ; @echo '[$(v)]'
    args: ["v=-a  -b"]
    expect:
      stdout: |
        [-a  -b]
  - name: later-equals-signs
    cites: [9.5/1]
    makefile: |
      all: ; @echo '[$(v)]'
    args: [v=a=b]
    expect:
      stdout: |
        [a=b]
  - name: blanks-around-the-operator
    basis: observed
    makefile: |
      all: ; @echo '[$(v)]'
    args: [" v = a "]
    expect:
      stdout: |
        [a ]
  - name: hash
    cites: [9.5/1]
    makefile: |
      all: ; @echo '[$(v)]'
    args: ["v=a#b"]
    expect:
      stdout: |
        [a#b]
  - name: last-one-wins
    basis: observed
    makefile: |
      all: ; @echo '[$(v)]'
    args: [v=1, all, v=2]
    expect:
      stdout: |
        [2]
  - name: computed-name
    basis: quirk
    note: No real command line computes the name of a variable from an earlier argument.
    makefile: |
      all: ; @echo '[$(v)]'
    args: [n=v, "$(n)=x"]
    expect:
      stdout: |
        [x]
  - name: empty-name
    basis: quirk
    note: An assignment without a name is nonsense input.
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
