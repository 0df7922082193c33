section: 5.7.3
rule: >-
  `MAKEFLAGS` is split at blanks and read as options, except that `-C`, `-f`, `-h`, `-o`, `-W` and invalid
  options are ignored.
cases:
  - name: hyphen-is-supplied
    cites: [5.7.3/11, 5.7.3/36, 5.7.3/37, 9.8/3, 5.2/9, 9.5/2]
    makefile: |
      out:
      	echo $(v)
    files:
      out: ""
    env: {MAKEFLAGS: "B   -s\tv=1"}
    expect:
      stdout: |
        1
  - name: lone-definition-gets-no-hyphen
    cites: [5.7.3/11, 9.5/2, 5.2/1]
    rule: A first word of `MAKEFLAGS` that contains `=` is a variable definition, not a group of letters.
    makefile: |
      v = file
      all:
      	echo $(v)
    env: {MAKEFLAGS: v=s}
    expect:
      stdout: |
        echo s
        s
  - name: argument-in-the-next-word
    cites: [5.7.3/37, 9.8/41, 3.3/1]
    makefile: |
      include part.mk
    files:
      inc/part.mk: |
        all:
        	@echo found
    env: {MAKEFLAGS: "-I inc"}
    expect:
      stdout: |
        found
  - name: ignored-options-in-a-makefile
    cites: [5.7.3/33, 5.7.3/37, 6.6/3, 5.2/9]
    makefile: |
      MAKEFLAGS += -C nowhere -f nothing -h -o all -Z -s
      all:
      	echo ran
    expect:
      stdout: |
        ran
  - name: ignored-option-in-the-environment
    cites: [5.7.3/36, 5.7.3/37]
    erratum: environment-makeflags-strict
    note: >-
      The manual has -C, -f, -h, -o and -W ignored in the environment's MAKEFLAGS, and invalid options too.
      GNU make treats them as on the command line.
    makefile: |
      all:
      	@echo default
    files:
      other.mk: |
        all:
        	@echo other
    env: {MAKEFLAGS: "-f other.mk"}
    expect:
      stdout: |
        default
    gnu:
      stdout: |
        other
  - name: invalid-option-in-the-environment
    cites: [5.7.3/36, 5.7.3/37]
    erratum: environment-makeflags-strict
    makefile: |
      all:
      	@echo ran
    steps:
      - expect:
          stdout: |
            ran
      - env: {MAKEFLAGS: --no-such-option}
        expect:
          stdout: |
            ran
        gnu:
          stdout: ""
          stderr: |
            {{any}}: unrecognized option '--no-such-option'
            {{lines}}
          status: 2
