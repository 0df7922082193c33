section: P.11
rule: Times are compared in the same way however old or new they are, and a symbolic link has the time of its file.
cases:
  - name: prerequisite-from-the-future
    makefile: |
      .POSIX:
      out: in
      	@echo remade; touch $@
    files:
      out: {age: 10}
      in: {age: "-1000"}
    expect:
      stdout: |
        remade
      stderr: |
        {{lines}}
    writes: [out]

  - name: file-from-the-epoch-exists
    makefile: |
      .POSIX:
      all:
      	@TZ=UTC0 touch -t 197001010000 in
      	@$(MAKE) -f sub.mk
    files:
      sub.mk: |
        .POSIX:
        out: in
        	@echo made
    args: [-s]
    expect:
      stdout: |
        made
    writes: [in]

  - name: link-to-a-newer-file
    makefile: |
      .POSIX:
      out: link
      	@echo remade
    files:
      link: {symlink: in, age: 30}
      out: {age: 20}
      in: {age: 10}
    expect:
      stdout: |
        remade

  - name: link-to-an-older-file
    makefile: |
      .POSIX:
      all: out
      	@echo done
      out: link
      	@echo remade
    files:
      link: {symlink: in, age: 10}
      out: {age: 20}
      in: {age: 30}
    expect:
      stdout: |
        done

  - name: each-target-of-a-rule-has-its-own-newer-list
    makefile: |
      .POSIX:
      all: x y
      x y: a b
      	@echo $@ $?
    files:
      x: {age: 40}
      a: {age: 30}
      y: {age: 20}
      b: {age: 10}
    expect:
      stdout: |
        x a b
        y b
