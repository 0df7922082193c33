section: 5.3
rule: A command is looked up on `PATH` as the shell would, passing over what cannot be run.
cases:
  - name: locked-folder-on-the-path
    cites: [5.3/1, 5.3.2/2, 5.7.2/3, 5.7.2/19, 5.7/7, 6.10/2, 6.2.2/4, 6.10/3]
    makefile: |
      export PATH := $(CURDIR)/one:$(CURDIR)/two:$(PATH)
      all: ; @tool
    files:
      one: {dir: true, mode: "000"}
      two/tool:
        text: |
          #!/bin/sh
          echo good
        mode: 755
    inherit: {unprivileged: true}
    expect:
      stdout: |
        good
  - name: unexecutable-file-on-the-path
    cites: [5.3/1, 5.3.2/2, 5.7.2/3, 5.7.2/19, 5.7/7, 6.10/2, 6.2.2/4, 6.10/3]
    makefile: |
      export PATH := $(CURDIR)/one:$(CURDIR)/two:$(PATH)
      all: ; @tool
    files:
      one/tool:
        text: |
          #!/bin/sh
          echo bad
        mode: 644
      two/tool:
        text: |
          #!/bin/sh
          echo good
        mode: 755
    inherit: {unprivileged: true}
    expect:
      stdout: |
        good
  - name: folder-of-that-name-in-the-shell-function
    cites: [8.14/3, 8.14/5, 8.14/13, 5.7.2/19, 5.7/7, 6.10/2, 6.2.2/4, 6.10/3]
    since: 4.4.1
    makefile: |
      export PATH := $(CURDIR)/one:$(CURDIR)/two:$(PATH)
      all: ; @echo $(shell tool)
    files:
      one/tool: {dir: true}
      two/tool:
        text: |
          #!/bin/sh
          echo good
        mode: 755
    inherit: {unprivileged: true}
    expect:
      stdout: |
        good
  - name: folder-that-cannot-be-listed
    cites: [5.3/1, 5.3.2/2, 5.7.2/3, 5.7.2/19, 5.7/7, 6.10/2, 6.2.2/4, 6.10/3]
    makefile: |
      export PATH := $(CURDIR)/one:$(CURDIR)/two:$(PATH)
      all: ; @tool
    files:
      two/tool:
        text: |
          #!/bin/sh
          echo good
        mode: 755
      two: {dir: true, mode: 111}
    inherit: {unprivileged: true}
    expect:
      stdout: |
        good
  - name: denied-program-and-keep-going
    basis: observed
    rule: A program that may not be run fails its own recipe only.
    makefile: |
      a: ; @./tool
      b: ; @echo b
    files:
      tool:
        text: |
          #!/bin/sh
        mode: "000"
    args: [-k, -j2, -O, a, b]
    inherit: {unprivileged: true}
    expect:
      stdout: |
        b
      stderr: |
        make: ./tool: Permission denied
        make: *** [Makefile:1: a] Error 127
      status: 2
      stderr_has: [tool]
      no_temporary_files: true
  - name: denied-programs-return-their-slots
    basis: observed
    rule: A job that cannot start gives its slot back.
    makefile: |
      all: one two three four ; @$(MAKE) -s -f meet.mk
      one two three four: ; -@./tool
    files:
      tool:
        text: |
          #!/bin/sh
        mode: "000"
      meet.mk: |
        all: a b
        a: ; @echo met >p
        b: ; @cat p
      p: {fifo: true}
    args: [-j2]
    inherit: {unprivileged: true}
    expect:
      stdout: |
        met
      stderr: |
        {{lines}}
  - name: folder-of-that-name-on-the-path
    cites: [5.3/1, 5.3.2/2, 5.7.2/3, 5.7.2/19, 5.7/7, 6.10/2, 6.2.2/4, 6.10/3]
    since: 4.4.1
    makefile: |
      export PATH := $(CURDIR)/one:$(CURDIR)/two:$(PATH)
      all: ; @tool
    files:
      one/tool: {dir: true}
      two/tool:
        text: |
          #!/bin/sh
          echo good
        mode: 755
    inherit: {unprivileged: true}
    expect:
      stdout: |
        good
  - name: plain-file-on-the-path
    cites: [5.3/1, 5.3.2/2, 5.7.2/3, 5.7.2/19, 5.7/7, 6.10/2, 6.2.2/4, 6.10/3]
    makefile: |
      export PATH := $(CURDIR)/one:$(CURDIR)/two:$(PATH)
      all: ; @tool
    files:
      one: ""
      two/tool:
        text: |
          #!/bin/sh
          echo good
        mode: 755
    expect:
      stdout: |
        good
  - name: shell-is-searched-too
    basis: observed
    makefile: |
      export PATH := $(CURDIR)/one:$(CURDIR)/two:$(PATH)
      SHELL = tool
      all: ; @anything
    files:
      one/tool: {mode: 644}
      two/tool:
        text: |
          #!/bin/sh
          echo good
        mode: 755
    inherit: {unprivileged: true}
    expect:
      stdout: |
        good
  - name: status-of-the-shell-function
    cites: [8.14/3, 8.14/10]
    rule: A program that may not be run gives `$(shell)` an empty result and a status of failure.
    makefile: |
      v := $(shell ./tool)
      all: ; @echo '[$(v)] $(if $(filter-out 0,$(.SHELLSTATUS)),failed)'
    files:
      tool:
        text: |
          #!/bin/sh
          echo bad
        mode: 644
    inherit: {unprivileged: true}
    expect:
      stdout: |
        [] failed
      stderr: |
        {{lines}}
  - name: denied-shell
    basis: observed
    rule: A shell that may not be run is an error.
    makefile: |
      first: ; @echo first
      second: SHELL = ./shell
      second: ; @echo second
    files:
      shell:
        text: |
          #!/bin/sh
        mode: 644
    args: [first, second]
    inherit: {unprivileged: true}
    expect:
      stdout: |
        first
      stderr: |
        make: ./shell: Permission denied
        make: *** [Makefile:3: second] Error 127
      status: 2
