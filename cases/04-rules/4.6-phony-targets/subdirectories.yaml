section: 4.6
rule: Folders that are declared phony can each be a target that runs a sub-make.
cases:
  - name: order-between-folders
    cites: [4.6/21, 4.6/22, 10.5.3/12, 9.8/85, 4.3/2, 5.7.1/2, 4.9/3, 4.10/4, 5.7.3/1]
    makefile: |
      parts = app lib
      .PHONY: $(parts)
      all: $(parts)
      $(parts): ; @cd $@ && $(MAKE)
      app: lib
    files:
      app/Makefile: |
        all: ; @echo app
      lib/Makefile: |
        all: ; @echo lib
    args: [-s]
    expect:
      stdout: |
        lib
        app

  - name: undeclared-folder-is-current
    cites: [4.6/8, 4.6/21, 10.5.3/12, 4.3/2, 4.10/4, 4.9/3]
    makefile: |
      .PHONY: lib
      all: app lib
      app lib: ; @echo $@
    files:
      app: {dir: true}
      lib: {dir: true}
    expect:
      stdout: |
        lib
