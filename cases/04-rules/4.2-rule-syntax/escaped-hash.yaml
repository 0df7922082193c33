section: 3.1
rule: A backslash lets a name hold a number sign.
cases:
  - name: target-and-prerequisite
    cites: [3.1/17, 4.12.1/6, 4.12.1/9, 10.5.3/12, 10.5.3/18]
    makefile: |
      take\#2.out: take\#%.out: raw\#%.in # comment
      	@echo '$@ from $<'
    files: {"raw#2.in": ""}
    expect:
      stdout: |
        take#2.out from raw#2.in

  - name: from-a-variable
    cites: [3.1/17, 3.8/4, 3.8/6, 4.3/7, 10.5.3/26, 10.5.3/33, 5.9/7]
    makefile: |
      name = take\#2
      all: $(name) | later ; @echo '[$^] [$|]'
      $(name) later: ;
    expect:
      stdout: |
        [take#2] [later]
