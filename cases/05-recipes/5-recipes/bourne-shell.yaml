section: 5
rule: Unless the makefile picks another shell, /bin/sh interprets the recipe.
cases:
  - name: pipes-and-substitution
    cites: [5/3, 5.1/3]
    makefile: |
      all:
      	@w=`echo abc | tr a-c A-C`; echo "$$w $$((2 + 3))"
    expect:
      stdout: |
        ABC 5
  - name: not-the-sh-on-path
    cites: [5/3, 5.3.2/2]
    makefile: |
      all:
      	@PATH=/nowhere; echo real shell
    files:
      bin/sh:
        mode: 755
        text: |
          #!/bin/sh
          echo impostor
    env: {PATH: "{{dir}}/bin:/usr/bin:/bin"}
    expect:
      stdout: |
        real shell
