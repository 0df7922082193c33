section: 5.2
rule: >-
  `.SILENT` with no prerequisites stops all echoing.
cases:
  - name: anywhere-in-the-file
    cites: [5.2/10, 4.9/45, 4.3/2]
    makefile: |
      all: dep
      	echo top
      dep:
      	echo dep
      .SILENT:
    expect:
      stdout: |
        dep
        top
  - name: with-prerequisites-it-is-selective
    cites: [4.9/43, 5.2/1, 4.3/2]
    section: 4.9
    makefile: |
      all: dep
      	echo top
      dep:
      	echo dep
      .SILENT: other
      .SILENT: dep
    expect:
      stdout: |
        dep
        echo top
        top
  - name: not-passed-to-a-sub-make
    rule: '`.SILENT` does not silence a sub-make.'
    since: 4.3
    basis: observed
    makefile: |
      .SILENT:
      all:
      	$(MAKE) -f sub.mk
    files:
      sub.mk: |
        all:
        	echo sub
    expect:
      stdout: |
        make[1]: Entering directory '{{dir}}'
        echo sub
        sub
        make[1]: Leaving directory '{{dir}}'
