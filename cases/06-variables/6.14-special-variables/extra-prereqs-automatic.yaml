section: 6.14
rule: Extra prerequisites appear in no automatic variable.
cases:
  - name: beside-a-normal-one
    cites: [6.14/55, 6.14/56, 6.14/57, 6.14/63, 10.5.3/18, 10.5.3/26, 10.5.3/20, 10.5.3/31, 10.5.3/33, 4.3/2, 10.5.3/21]
    since: 4.3
    makefile: |
      all: .EXTRA_PREREQS = tool
      all: src
      	@echo '[$<] [$^] [$+] [$?] [$|]'
      tool:
      	@echo 'tool'
    files:
      src: ""
    expect:
      stdout: |
        tool
        [src] [src] [src] [src] []
  - name: as-the-only-prerequisite
    cites: [6.14/55, 6.14/56, 10.5.3/18, 10.5.3/26, 10.5.3/20, 6.11/4, 4.3/2]
    since: 4.3
    makefile: |
      all: .EXTRA_PREREQS = tool
      all:
      	@echo '[$<] [$^] [$?]'
      tool:
      	@echo 'tool'
    expect:
      stdout: |
        tool
        [] [] []
  - name: also-listed-normally
    cites: [6.14/56, 10.5.3/26, 10.5.3/31, 6.11/4, 4.3/2, 6.11/17]
    makefile: |
      all: .EXTRA_PREREQS = tool
      all: tool
      	@echo '[$^] [$+]'
      tool:
      	@echo 'tool'
    expect:
      stdout: |
        tool
        [tool] [tool]
  - name: with-an-implicit-rule
    cites: [6.14/55, 6.14/56, 10.5.3/18, 10.5.3/26, 6.11/4, 9.2/8, 10.5.1/8, 4.3/2]
    since: 4.3
    makefile: |
      a.out: .EXTRA_PREREQS = tool
      %.out: %.in
      	@echo '[$<] [$^]'
      tool:
      	@echo 'tool'
    files:
      a.in: ""
    args: [a.out]
    expect:
      stdout: |
        tool
        [a.in] [a.in]
