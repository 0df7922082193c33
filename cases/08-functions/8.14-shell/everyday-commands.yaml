section: 8.14
rule: The command of `shell` may use all of the shell's syntax.
cases:
  - name: number-sign-in-the-command
    cites: [3.1/19, 8.14/3, 8.14/5, 6.2.2/4]
    since: 4.3
    makefile: |
      v := $(shell echo '#include <a.h>')
      all: ; @echo '$(v)'
    expect:
      stdout: |
        #include <a.h>
  - name: built-in-commands
    cites: [8.14/2, 8.14/3, 6.3.1/2, 6.3.1/8, 6.3.1/9, 8.14/5, 6.2.2/4]
    since: 4.3
    makefile: |
      a := $(shell command -v no-such-tool)
      b := $(shell command -v cd)
      c := $(shell umask 027; umask)
      d := $(shell eval echo d)
      all: ; @echo '[$a] [$b] [$(c:0%=%)] [$d]'
    expect:
      stdout: |
        [] [cd] [027] [d]
  - name: assignment-before-the-command
    cites: [8.14/2, 8.14/3, 8.14/5, 6.2.2/4]
    makefile: |
      v := $(shell WHO=you sh show)
      all: ; @echo '[$(v)]'
    files:
      show: |
        echo "hello $WHO"
    expect:
      stdout: |
        [hello you]
  - name: empty-quoted-argument
    cites: [8.14/2, 8.14/3, 6.2.2/4]
    makefile: |
      v := $(shell printf %s- a '' b '')
      all: ; @echo '[$(v)]'
    expect:
      stdout: |
        [a--b--]
  - name: continued-over-several-lines
    cites: [8.14/3, 3.1.1/8, 8.14/4, 8.14/5, 3.1.1/9, 6.2.2/4]
    makefile: |
      v := $(shell for n in 1 2; do \
             echo "n$$n"; \
           done)
      all: ; @echo '[$(v)]'
    expect:
      stdout: |
        [n1 n2]
  - name: substitution-and-subshell
    cites: [8.14/3, 8.1/9, 6.1/2, 8.14/5, 6.2.2/4]
    makefile: |
      v := $(shell (echo $$(echo a) $$((1 + 2))) | tr a b)
      all: ; @echo '[$(v)]'
    expect:
      stdout: |
        [b 3]
  - name: output-of-a-background-command
    cites: [8.14/2, 8.14/3, 8.14/5, 6.2.2/4]
    rule: The result holds everything that is written until the output is closed, as with backquotes.
    makefile: |
      v := $(shell cat pipe & exec sh -c 'echo late >pipe')
      all: ; @echo '[$(v)]'
    files: {pipe: {fifo: true}}
    expect:
      stdout: |
        [late]
  - name: no-output-after-a-newline
    cites: [8.14/4, 8.14/5, 8/3, 8.2/2, 6.8/4, 6.8/9, 6.2.2/4, 8.14/3]
    rule: A command without output leaves the text before the call alone, even if that ends in a newline.
    makefile: |
      define nl


      endef
      v := a$(nl)$(shell true)b
      all: ; @echo '$(subst $(nl),N,$(v))'
    expect:
      stdout: |
        aNb
  - name: runs-beside-a-parallel-job
    rule: A `shell` call in one recipe does not lose the result of a job that is running.
    basis: observed
    makefile: |
      all: first second ; @echo all
      first: ; @echo ready >pipe; exit $(s)
      second: ; @echo $(shell cat pipe)
    files: {pipe: {fifo: true}}
    steps:
      - args: [-j2, s=0]
        expect:
          stdout: |
            ready
            all
      - args: [-j2, -k, s=3]
        expect:
          stdout: |
            ready
          stderr: |
            make: *** [Makefile:2: first] Error 3
            make: Target 'all' not remade because of errors.
          status: 2
