section: P.11.4
rule: Target names may have slashes and hyphens.
cases:
  - name: hyphens
    makefile: |
      .POSIX:
      all: my-part last-
      my-part last-:
      	@echo $@
    expect:
      stdout: |
        my-part
        last-

  - name: slashes
    makefile: |
      .POSIX:
      dir/out: dir/in
      	@cp dir/in $@
    files:
      dir/in: {text: new, age: 10}
      dir/out: {text: old, age: 20}
    expect:
      files: {dir/out: new}

  - name: absolute-name
    makefile: |
      .POSIX:
      {{dir}}/out:
      	@echo made >$@
    expect:
      files: {out: "made\n"}

  - name: inferred-in-a-directory-with-a-period
    makefile: |
      .POSIX:
      .SUFFIXES: .in .out
      all: v-1.d/x.out v-1.d/y
      .in.out:
      	@echo $< $*
      .in:
      	@echo $< $*
    files:
      v-1.d/x.in: ""
      v-1.d/y.in: ""
    expect:
      stdout: |
        v-1.d/x.in v-1.d/x
        v-1.d/y.in v-1.d/y
