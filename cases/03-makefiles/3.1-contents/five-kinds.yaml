section: 3.1
rule: A makefile holds explicit rules, implicit rules, variable definitions, directives and comments.
cases:
  - name: rules-and-a-variable
    cites: [3.1/3, 3.1/4, 3.1/6, 3.1/7, 10.5.3/12, 10.5.3/18, 10.5.3/26, 10.5.1/8, 4.3/2]
    makefile: |
      page = a.html
      site: $(page) ; @echo site from $^
      %.html: %.md ; @echo $@ from $<
    files: {a.md: ""}
    expect:
      stdout: |
        a.html from a.md
        site from a.html

  - name: three-directives
    cites: [3.1/11, 3.1/12, 3.1/13, 5.8/15, 3.3/1, 7.2/20, 6.8/4, 5.8/17]
    makefile: |
      include part.mk
      ifdef wanted
      define script
      @echo one
      @echo two
      endef
      endif
      all: ; $(script)
    files:
      part.mk: |
        wanted = yes
    expect:
      stdout: |
        one
        two
