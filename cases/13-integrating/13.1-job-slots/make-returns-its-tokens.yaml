section: 13.1
rule: As a client of another jobserver, make gives back exactly the tokens that it took, even after an error.
cases:
  - name: after-success
    cites: [13.1/3, 13.1/13, 13.1.1/12, 5.7.3/14, 5.7.3/5, 13.1.1/5, 9.2/8, 4.3/2, 5.4/3, 5.7.3/37, 5.7.3/36, 13.1.1/8]
    makefile: |
      all: a b c
      a:
      	@read x <p; echo met
      b:
      	@echo >p
      c:
      	@true
      pooled:
      	+@./serve
    files:
      serve:
        mode: 755
        text: |
          #!/bin/sh
          exec 7<>pool
          printf ++ >&7
          MAKEFLAGS='s -j3 --jobserver-auth=7,7' make all
          echo >&7; read left <&7; echo "${#left} tokens"
      pool: {fifo: true}
      p: {fifo: true}
    args: [pooled]
    expect:
      stdout: |
        met
        2 tokens
  - name: after-a-failed-recipe
    cites: [13.1/13, 13.1.1/21, 5.7.3/14, 5.7.3/5, 13.1.1/5, 13.1.1/12, 9.2/8, 4.3/2, 5.4/3, 5.7.3/37, 5.7.3/36, 13.1.1/8]
    makefile: |
      all: a b
      a:
      	@read x <p; exit 37
      b:
      	@echo >p; exit 37
      pooled:
      	+@./serve
    files:
      serve:
        mode: 755
        text: |
          #!/bin/sh
          exec 7<>pool
          printf ++ >&7
          MAKEFLAGS='s -j3 --jobserver-auth=7,7' make all 2>/dev/null || echo failed
          echo >&7; read left <&7; echo "${#left} tokens"
      pool: {fifo: true}
      p: {fifo: true}
    args: [pooled]
    expect:
      stdout: |
        failed
        2 tokens
