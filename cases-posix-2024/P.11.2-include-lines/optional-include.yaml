section: P.11.2
rule: "`-include` ignores a file that cannot be opened, which for `include` is an error."
cases:
  - name: existing-file-is-read
    makefile: |
      .POSIX:
      V = default
      -include part.mk
      all:
      	@echo $(V)
    files:
      part.mk: |
        V = included
    steps:
      - expect:
          stdout: |
            included
      - remove: [part.mk]
        expect:
          stdout: |
            default

  - name: missing-directory
    makefile: |
      .POSIX:
      -include none/part.mk
      all:
      	@echo ran
    expect:
      stdout: |
        ran

  - name: unreadable-file
    makefile: |
      .POSIX:
      V = default
      -include part.mk
      all:
      	@echo $(V)
    files:
      part.mk: {text: "V = included\n", mode: 000}
    inherit: {unprivileged: true}
    expect:
      stdout: |
        default

  - name: macro-and-comment
    makefile: |
      .POSIX:
      NAME = part
      -include	$(NAME).mk # other.mk
      all:
      	@echo $(V)
    files:
      part.mk: |
        V = included
      other.mk: |
        V = other
    expect:
      stdout: |
        included

  - name: include-inside-it-is-not-optional
    makefile: |
      .POSIX:
      -include outer.mk
      all:
      	@echo ran
    files:
      outer.mk: |
        include inner.mk
      inner.mk: ""
    steps:
      - expect:
          stdout: |
            ran
      - remove: [inner.mk]
        expect:
          stderr: |
            outer.mk:1: inner.mk: No such file or directory
            make: *** No rule to make target 'inner.mk'.  Stop.
          status: 2
