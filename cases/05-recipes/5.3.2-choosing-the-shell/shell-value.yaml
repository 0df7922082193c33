section: 5.3.2
rule: >-
  `SHELL` is expanded for each recipe, split into words and looked up on `PATH`.
cites: [5.3.2/1, 9/7, 9/8, 5.5/3, 5.2/1]
cases:
  - name: with-arguments
    basis: observed
    makefile: |
      SHELL = ./interp first second
      all:
      	@text
    files:
      interp:
        mode: 755
        text: |
          #!/bin/sh
          printf '<%s>\n' "$@"
    expect:
      stdout: |
        <first>
        <second>
        <-c>
        <text>
  - name: sees-automatic-variables
    basis: observed
    makefile: |
      SHELL = ./interp $@
      all: dep
      all dep:
      	@text
    files:
      interp:
        mode: 755
        text: |
          #!/bin/sh
          echo "for $1"
    expect:
      stdout: |
        for dep
        for all
  - name: bare-name
    basis: observed
    makefile: |
      SHELL = interp
      all:
      	@text
    files:
      bin/interp:
        mode: 755
        text: |
          #!/bin/sh
          echo "found <$2>"
    env: {PATH: "{{dir}}/bin:/usr/bin:/bin"}
    expect:
      stdout: |
        found <text>
  - name: missing-program
    makefile: |
      SHELL = ./no-such-shell
      all:
      	echo hi
    expect:
      stdout: |
        echo hi
      stderr: |
        make: ./no-such-shell: No such file or directory
        make: *** [Makefile:3: all] Error 127
      stderr_has: [no-such-shell]
      status: 2
