section: 9.8
rule: With --trace make says why each target is remade and prints even silent recipe lines.
basis: observed
cases:
  - name: newer-prerequisites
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
    since: 4.4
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
    basis: manual
    since: 4.0
    makefile: |
      out: a b c
      	@echo built
    files: {a: {age: 10}, b: {age: 90}, c: {age: 20}}
    args: [--trace, -s]
    expect:
      stdout: |
        {{any}}out{{any}}
        echo built
        built
  - name: with-dry-run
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
    since: 4.4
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
    since: 4.0
    files: {a: {age: 10}, b: {age: 90}, c: {age: 20}, n.c: {age: 10}, n.o: {age: 50}}
    args: [--trace, -n, n.o]
    expect:
      stdout: |
        <builtin>: update target 'n.o' due to: n.c
        cc {{any}}
