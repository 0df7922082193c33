section: 5.5
rule: >-
  `.IGNORE` without prerequisites has the effect of `-i`.
cases:
  - name: anywhere-in-the-file
    cites: [5.5/12, 5.5/14, 4.3/2]
    makefile: |
      all: dep
      	@echo top
      dep:
      	@exit 37
      	@echo dep
      .IGNORE:
    expect:
      stdout: |
        dep
        top
      stderr: |
        make: [Makefile:4: dep] Error 37 (ignored)
  - name: with-prerequisites-it-is-selective
    cites: [4.9/28, 5.5/3, 5.5/14, 9/7, 9/8, 4.3/2]
    section: 4.9
    makefile: |
      .IGNORE: dep
      all: dep
      	@echo top; exit 32
      dep:
      	@exit 31
    expect:
      stdout: |
        top
      stderr: |
        make: [Makefile:5: dep] Error 31 (ignored)
        make: *** [Makefile:3: all] Error 32
      status: 2
  - name: reaches-a-sub-make
    rule: '`.IGNORE` without prerequisites is passed to a sub-make as `-i`.'
    since: 4.2
    basis: observed
    makefile: |
      .IGNORE:
      all:
      	@$(MAKE) --no-print-directory -f sub.mk
    files:
      sub.mk: |
        all:
        	@exit 37
        	@echo next
    expect:
      stdout: |
        next
      stderr: |
        make[1]: [sub.mk:2: all] Error 37 (ignored)
