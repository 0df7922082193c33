section: 8.14
rule: An exported variable may get its value from `shell`, directly or through other variables.
cases:
  - name: copy-of-another-export
    cites: [8.14/13, 8.14/19, 5.7.2/31, 8.14/3, 8.14/5, 5.7.2/3, 5.7.2/19]
    makefile: |
      export A = $(shell echo a)
      export B = $(A)
      all: ; @echo "[$$A] [$$B]"
    expect:
      stdout: |
        [a] [a]
  - name: copy-is-used-while-reading
    cites: [8.14/13, 8.14/19, 8.14/3, 6.2.2/4, 8.14/5, 5.7.2/3, 5.7.2/19, 5.7.2/31]
    makefile: |
      export A = $(shell echo a)
      export B = <$(A)>
      export C = <$(B)>
      early := $(C) $(A)
      all: ; @echo '$(early)' "$$C"
    expect:
      stdout: |
        <<a>> a <<a>>
  - name: export-refers-to-a-plain-variable
    cites: [8.14/13, 8.14/19, 8.14/3, 8.14/5, 5.7.2/3, 5.7.2/19, 5.7.2/31]
    makefile: |
      version = $(shell echo 1.2)
      export TAG = v$(version)
      all: ; @echo '$(version)' "$$TAG"
    expect:
      stdout: |
        1.2 v1.2
  - name: everything-is-exported
    cites: [8.14/19, 5.7.2/24, 5.7.2/31, 8.14/3, 6.3.1/2, 8.14/5, 5.7.2/3]
    makefile: |
      export
      A = $(shell echo a)
      B = $(A:a=b)
      all: ; @echo "[$$A] [$$B]"
    expect:
      stdout: |
        [a] [b]
  - name: inherited-variable-gains-a-command
    cites: [8.14/19, 6.10/10, 6.6/3, 8.14/3, 8.14/5, 6.10/2, 6.10/3, 5.7.2/31]
    makefile: |
      FLAGS += $(shell echo -lm)
      all: ; @echo '$(FLAGS)' "[$$FLAGS]"
    env: {FLAGS: -g}
    expect:
      stdout: |
        -g -lm [-g -lm]
  - name: command-line-variable-runs-a-command
    cites: [8.14/19, 6.10/10, 5.7.2/31, 8.14/3, 8.14/5, 9.5/1]
    makefile: |
      all: ; @echo '$(V)' "[$$V]"
    args: ["V=$(shell echo x)"]
    expect:
      stdout: |
        x [x]
  - name: target-specific-copy
    cites: [8.14/19, 6.11/7, 5.7.2/31, 8.14/3, 10.5.3/12, 5.7.2/16, 8.14/5, 5.7.2/3, 6.11/10]
    makefile: |
      all: export A = $(shell echo $@)
      all: export B = $(A).log
      all: ; @echo "[$$A] [$$B]"
    expect:
      stdout: |
        [all] [all.log]
  - name: command-reads-another-export
    cites: [8.14/13, 5.7.2/31, 8.14/3, 8.14/5, 5.7.2/3, 5.7.2/19]
    since: 4.4
    makefile: |
      export ROOT = /opt
      export LIB = $(shell echo "$$ROOT/lib")
      all: ; @echo "$$LIB"
    expect:
      stdout: |
        /opt/lib
  - name: status-is-that-of-the-call
    cites: [8.14/10, 8.14/13, 8.14/3, 6.2.2/4]
    rule: The commands that build the environment of a `shell` call do not change the status that it leaves.
    makefile: |
      export A = $(shell exit 3)
      x := $(shell exit 5)
      status := $(.SHELLSTATUS)
      all: ; @echo $(status)
    expect:
      stdout: |
        5
  - name: text-around-the-call-survives
    cites: [8.14/3, 8.14/13, 8/3, 8.2/2, 8.6/6, 8.6/9, 8.14/5]
    rule: Building the environment of a `shell` call does not disturb the text that is being expanded.
    makefile: |
      export A = $(foreach n,1 2 3,$(subst x,long-text,x$n))
      all: ; @echo before $(foreach n,a b,$n$(shell echo -)$n) after
    expect:
      stdout: |
        before a-a b-b after
  - name: inherited-value-is-not-expanded-in-the-loop
    cites: [8.14/3, 8.14/4, 8.14/13, 8.14/19, 8.14/20, 5.7.2/3, 5.7.2/19, 8.14/5]
    rule: The inherited value that stands in for a variable being expanded reaches the command unchanged.
    makefile: |
      export V = $(shell echo "<$$V>")
      all: ; @echo "$$V"
    env: {V: "$x"}
    expect:
      stdout: |
        <$x>
