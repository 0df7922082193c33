section: 9.8
rule: The -O option groups the output of parallel recipes, by target when no type is given.
since: 4.0
cases:
  - name: short-O
    cites: [9.8/64, 9.8/66, 5.4.2/12, 5.4/3, 4.3/2]
    makefile: |
      all: a b
      a:
      	@echo a1; echo >p; read x <q
      	@echo a2
      b: quick ; @echo >q
      quick: ; @read x <p; echo b1
    files: {p: {fifo: true}, q: {fifo: true}}
    args: [-j2, -O]
    expect:
      stdout: |
        b1
        a1
        a2
  - name: short-O-joined
    cites: [9.8/66, 5.4.2/12, 5.4/3, 4.3/2]
    makefile: |
      all: a b
      a:
      	@echo a1; echo >p; read x <q
      	@echo a2
      b: quick ; @echo >q
      quick: ; @read x <p; echo b1
    files: {p: {fifo: true}, q: {fifo: true}}
    args: [-j2, -Otarget]
    expect:
      stdout: |
        b1
        a1
        a2
  - name: output-sync
    cites: [9.8/64, 9.8/66, 5.4.2/12, 5.4/3, 4.3/2]
    makefile: |
      all: a b
      a:
      	@echo a1; echo >p; read x <q
      	@echo a2
      b: quick ; @echo >q
      quick: ; @read x <p; echo b1
    files: {p: {fifo: true}, q: {fifo: true}}
    args: [-j2, --output-sync]
    expect:
      stdout: |
        b1
        a1
        a2
  - name: long-with-type
    cites: [9.8/66, 5.4.2/12, 5.4/3, 4.3/2]
    makefile: |
      all: a b
      a:
      	@echo a1; echo >p; read x <q
      	@echo a2
      b: quick ; @echo >q
      quick: ; @read x <p; echo b1
    files: {p: {fifo: true}, q: {fifo: true}}
    args: [-j2, --output-sync=target]
    expect:
      stdout: |
        b1
        a1
        a2
  - name: none
    cites: [9.8/69, 5.4.2/9, 5.4/3, 4.3/2]
    makefile: |
      all: a b
      a:
      	@echo a1; echo >p; read x <q
      	@echo a2
      b: quick ; @echo >q
      quick: ; @read x <p; echo b1
    files: {p: {fifo: true}, q: {fifo: true}}
    args: [-j2, -Onone]
    expect:
      stdout: |
        a1
        b1
        a2
  - name: line
    cites: [9.8/67, 5.4.2/10, 5.4/3, 4.3/2]
    makefile: |
      all: a b
      a:
      	@echo a1
      	@echo a2; echo >p; read x <q
      b: quick ; @echo >q
      quick: ; @read x <p; echo b1
    files: {p: {fifo: true}, q: {fifo: true}}
    args: [-j2, -Oline]
    expect:
      stdout: |
        a1
        b1
        a2
  - name: recurse
    cites: [9.8/68, 5.4.2/20, 9.8/85, 5.4/3, 5.7.1/2, 4.3/2, 5.7.3/14, 5.7.3/15, 5.4.2/14]
    makefile: |
      all: a b
      a: ; @$(MAKE) a2
      a1: ; @echo a1
      a2: a1 ; @echo >p; read x <q; echo a2
      b: quick ; @echo >q
      quick: ; @read x <p; echo b1
    files: {p: {fifo: true}, q: {fifo: true}}
    args: [-s, -j2, --output-sync=recurse]
    expect:
      stdout: |
        b1
        a1
        a2
  - name: separate-word-is-a-goal
    basis: observed
    makefile: |
      all line: ; @echo $@
    files: {p: {fifo: true}, q: {fifo: true}}
    args: [-O, line]
    expect:
      stdout: |
        line
  - name: unknown-type
    basis: quirk
    note: The value is nonsense, and a make that ignores it breaks no script.
    makefile: |
      all: a b
      a:
      	@echo a1; echo >p; read x <q
      	@echo a2
      b: quick ; @echo >q
      quick: ; @read x <p; echo b1
    files: {p: {fifo: true}, q: {fifo: true}}
    steps:
      - args: [-Osmoke]
        expect:
          stderr: |
            make: *** unknown output-sync type 'smoke'.  Stop.
          status: 2
          stderr_has: [smoke]
      - makefile: |
          all: ; @echo ran
        args: [-Oline]
        expect: {stdout: "ran\n"}
