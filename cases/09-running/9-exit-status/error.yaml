section: 9
rule: Every kind of error makes the exit status 2.
cases:
  - name: recipe-status-is-not-passed-on
    cites: [9/7, 9/8, 5.5/3]
    makefile: |
      all: ; @echo ran; exit 7
    expect:
      stdout: |
        ran
      stderr: |
        make: *** [Makefile:1: all] Error 7
      status: 2
      exact: [status]
  - name: recipe-status-1-becomes-2
    cites: [9/7, 9/8, 5.5/3]
    makefile: |
      all: ; @echo ran; exit 1
    expect:
      stdout: |
        ran
      stderr: |
        make: *** [Makefile:1: all] Error 1
      status: 2
      exact: [status]
  - name: missing-prerequisite
    cites: [9/7, 9/8, B/19]
    makefile: |
      all: nowhere
    steps:
      - expect:
          stderr: |
            make: *** No rule to make target 'nowhere', needed by 'all'.  Stop.
          status: 2
          stderr_has: [nowhere]
          exact: [status]
      - makefile: |
          all: nowhere
          nowhere: ; @echo ran
        expect: {stdout: "ran\n"}
  - name: syntax-error
    cites: [9/7, 9/8, B/9, B/11]
    makefile: |
      all: ; @echo ran
    steps:
      - expect:
          stdout: |
            ran
      - makefile: |
          all: ; @echo ran
          stray words
        expect:
          stderr: |
            Makefile:2: *** missing separator.  Stop.
          status: 2
          exact: [status]
  - name: no-makefile
    cites: [9/7, 9/8, B/22]
    steps:
      - expect:
          stderr: |
            make: *** No targets specified and no makefile found.  Stop.
          status: 2
          exact: [status]
      - makefile: |
          all: ; @echo ran
        expect:
          stdout: |
            ran
  - name: under-question
    cites: [9/7, 9.3/24, 9.6/10, 4.2/15]
    makefile: |
      out: src ; echo new >out
    steps:
      - args: [-q]
        expect:
          stderr: |
            make: *** No rule to make target 'src', needed by 'out'.  Stop.
          status: 2
          exact: [status]
      - files: {src: {age: 30}, out: {age: 10}}
        args: [-q]
        expect: {}
