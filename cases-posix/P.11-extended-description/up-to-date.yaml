section: P.11
rule: An existing file that was modified later than every one of its prerequisites is not remade.
cases:
  - name: newer-than-all
    makefile: |
      .POSIX:
      all: out
      	@echo done
      out: a b
      	@echo remade
    files:
      out: {age: 10}
      a: {age: 20}
      b: {age: 30}
    expect:
      stdout: |
        done
  - name: missing-target
    makefile: |
      .POSIX:
      out: in
      	@echo made
    files:
      in: {age: 10}
    expect:
      stdout: |
        made
  - name: existing-target-without-prerequisites
    makefile: |
      .POSIX:
      all: out
      	@echo done
      out:
      	@echo remade
    files:
      out: {age: 10}
    expect:
      stdout: |
        done
  - name: contents-do-not-count
    makefile: |
      .POSIX:
      out: in
      	@echo remade
    files:
      out: {text: same, age: 20}
      in: {text: same, age: 10}
    expect:
      stdout: |
        remade
  - name: directory-is-a-file-too
    makefile: |
      .POSIX:
      all: folder
      	@echo done
      folder:
      	@echo remade
    files:
      folder/inner: ""
    expect:
      stdout: |
        done
