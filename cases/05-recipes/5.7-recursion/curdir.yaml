section: 5.7
rule: >-
  `CURDIR` is the working directory after all `-C` options, and make never changes it.
cases:
  - name: after-two-options
    cites: [5.7/7, 9.8/7, 9.8/6]
    files:
      a/b/Makefile: |
        all:
        	@echo $(CURDIR)
    args: [-s, -C, a, -C, b]
    expect:
      stdout: |
        {{dir}}/a/b
  - name: makefiles-elsewhere
    cites: [5.7/7, 5.7/8, 3.3/1, 6.2.2/4, 3.2/10]
    files:
      a/main.mk: |
        include b/part.mk
        all:
        	@echo $(CURDIR) $(seen)
      b/part.mk: |
        seen := $(CURDIR)
    args: [-f, a/main.mk]
    expect:
      stdout: |
        {{dir}} {{dir}}
  - name: own-value-in-a-sub-make
    cites: [5.7/7, 5.7/9, 5.7.2/16, 5.7.1/2]
    makefile: |
      export CURDIR
      all:
      	@cd sub && $(MAKE) -s
    files:
      sub/Makefile: |
        all:
        	@echo $(CURDIR)
    expect:
      stdout: |
        {{dir}}/sub
  - name: links-are-resolved
    basis: observed
    files:
      real/Makefile: |
        all:
        	@echo $(CURDIR)
      alias: {symlink: real}
    args: [-s, -C, alias]
    env: {PWD: "{{dir}}/alias"}
    expect:
      stdout: |
        {{dir}}/real
  - name: dollar-in-the-name
    cites: [5.7/7, 9.8/6]
    files:
      "a$b/Makefile": |
        all:
        	@echo '$(CURDIR)'
    args: [-s, -C, "a$b"]
    expect:
      stdout: |
        {{dir}}/a$b
