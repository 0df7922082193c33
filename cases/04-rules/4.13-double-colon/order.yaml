section: 4.13
rule: The double-colon rules of a target are processed one at a time, in the order written.
cases:
  - name: prerequisites-go-with-their-rule
    basis: observed
    makefile: |
      log:: z ; @echo first
      log:: a ; @echo second
      a z: ; @echo $@
    expect:
      stdout: |
        z
        first
        a
        second

  - name: in-parallel
    cites: [4.13/11, 4.3/2, 4.13/7]
    makefile: |
      log:: slow ; @echo first
      log:: ; @echo second
      slow: ; @echo slow
    args: [-j4]
    expect:
      stdout: |
        slow
        first
        second

  - name: failure-stops-the-rest
    cites: [4.13/11, 9.6/1, 9.6/2, 5.2/1, 4.13/7]
    makefile: |
      log:: ; exit 3
      log:: ; @echo second
    steps:
      - expect:
          stdout: |
            exit 3
          stderr: |
            make: *** [Makefile:1: log] Error 3
          status: 2
      - makefile: |
          log:: ; exit 0
          log:: ; @echo second
        expect:
          stdout: |
            exit 0
            second

  - name: keep-going-runs-the-rest
    basis: observed
    makefile: |
      log:: ; exit 3
      log:: ; @echo second
    steps:
      - args: [-k]
        expect:
          stdout: |
            exit 3
            second
          stderr: |
            make: *** [Makefile:1: log] Error 3
          status: 2
      - makefile: |
          log:: ; exit 0
          log:: ; @echo second
        args: [-k]
        expect:
          stdout: |
            exit 0
            second
