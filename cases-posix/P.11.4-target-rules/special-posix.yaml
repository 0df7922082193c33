section: P.11.4
rule: "`.POSIX` as the first line that is no comment selects the standard's behaviour."
cases:
  - name: after-comment-lines
    makefile: |
      # a comment

      .POSIX:
      all:
      	@$(FIRST); echo second
    steps:
      - args: [FIRST=true]
        expect:
          stdout: |
            second
      - args: [FIRST=false]
        expect:
          stderr: |
            make: *** [Makefile:5: all] Error 1
          status: 2
  - name: holds-in-included-files
    makefile: |
      .POSIX:
      include part.mk
      all:
      	@echo '[$(V)]'
    files:
      part.mk: |
        V = a \
        b
    expect:
      stdout: |
        [a  b]
