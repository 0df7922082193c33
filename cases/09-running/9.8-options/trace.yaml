section: 9.8
rule: With --trace make says why each target is remade and prints even silent recipe lines.
cites: [9.8/28, 9.8/108, 9.8/85]
cases:
  - name: newer-prerequisites
    basis: quirk
    note: The manual does not fix the wording of this explanation, which is meant for people to read.
    since: 4.0
    makefile: |
      out: a b c
      	@echo built
    files: {a: {age: 10}, b: {age: 90}, c: {age: 20}, out: {age: 50}}
    args: [--trace]
    expect:
      stdout: |
        Makefile:2: update target 'out' due to: a c
        echo built
        built
  - name: missing-target
    basis: quirk
    note: The manual does not fix the wording of this explanation, which is meant for people to read.
    since: 4.4.1
    makefile: |
      out: a b c
      	@echo built
    files: {a: {age: 10}, b: {age: 90}, c: {age: 20}}
    args: [--trace]
    expect:
      stdout: |
        Makefile:2: update target 'out' due to: target does not exist
        echo built
        built
  - name: beats-silent-option
    note: The manual does not fix the wording of this explanation, which is meant for people to read.
    since: 4.0
    makefile: |
      out: a b c
      	@echo built
    files: {a: {age: 10}, b: {age: 90}, c: {age: 20}}
    args: [--trace, -s]
    expect:
      stdout: |
        {{lines}}
        {{any}}echo built
        {{lines}}
        built
        {{lines}}
  - name: with-dry-run
    basis: quirk
    note: The manual does not fix the wording of this explanation, which is meant for people to read.
    since: 4.0
    makefile: |
      out: a b c
      	@echo built
    files: {a: {age: 10}, b: {age: 90}, c: {age: 20}, out: {age: 50}}
    args: [--trace, -n]
    expect:
      stdout: |
        Makefile:2: update target 'out' due to: a c
        echo built
  - name: phony
    basis: quirk
    note: The manual does not fix the wording of this explanation, which is meant for people to read.
    since: 4.4.1
    makefile: |
      .PHONY: out
      out: ; @echo built
    files: {a: {age: 10}, b: {age: 90}, c: {age: 20}}
    args: [--trace]
    expect:
      stdout: |
        Makefile:2: update target 'out' due to: target is .PHONY
        echo built
        built
  - name: built-in-rule
    basis: quirk
    note: The manual does not fix the wording of this explanation, which is meant for people to read.
    since: 4.0
    files: {a: {age: 10}, b: {age: 90}, c: {age: 20}, n.c: {age: 10}, n.o: {age: 50}}
    args: [--trace, -n, n.o]
    expect:
      stdout: |
        <builtin>: update target 'n.o' due to: n.c
        cc {{any}}
  - name: always-make-has-no-reason
    basis: quirk
    note: The manual does not fix the wording of this explanation, which is meant for people to read.
    since: 4.4.1
    makefile: |
      out:
      	@echo built
    files: {out: {age: 10}}
    args: [-B, --trace]
    expect:
      stdout: |
        Makefile:2: update target 'out' due to: unknown reasons
        echo built
        built
  - name: stays-with-its-target
    basis: quirk
    note: The case depends on the form and place of GNU make's explanation, which the manual leaves free.
    since: 4.0
    makefile: |
      all: a b c
      a:
      	@read x <p
      b:
      	@echo >p; read x <q
      c: a
      	@echo >q
    files: {p: {fifo: true}, q: {fifo: true}}
    args: [-j2, -Otarget, --trace]
    expect:
      stdout: |
        {{any}}'a'{{any}}
        read x <p
        {{lines}}
