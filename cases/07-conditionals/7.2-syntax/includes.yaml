section: 7.2
rule: A conditional may hold an `include`, but must begin and end in the same makefile.
cites: [7.2/47, 3.3/1, 7.2/12, 6.6/3]
cases:
  - name: included-file-has-its-own-conditional
    makefile: |
      ifeq (a,a)
      include part.mk
      r += after
      else
      r += wrong
      endif
      all:
      	@echo '[$(r)]'
    files:
      part.mk: |
        ifeq (a,b)
        else
        r += part
        endif
    expect:
      stdout: |
        [part after]
  - name: cannot-end-in-the-included-file
    basis: observed
    note: The manual forbids this makefile but does not say that make reports an error.
    makefile: |
      ifeq (a,a)
      include part.mk
      all:
      	@echo 'reached'
    files:
      part.mk: |
        endif
    steps:
      - expect:
          stderr: |
            part.mk:1: *** extraneous 'endif'.  Stop.
          status: 2
      - makefile: |
          ifeq (a,a)
          endif
          all: ; @echo 'reached'
        expect:
          stdout: |
            reached
  - name: cannot-begin-in-the-included-file
    basis: observed
    note: The manual forbids this makefile but does not say that make reports an error.
    makefile: |
      include part.mk
      endif
      all:
      	@echo 'reached'
    files:
      part.mk: |
        ifeq (a,a)
    steps:
      - expect:
          stderr: |
            part.mk:2: *** missing 'endif'.  Stop.
          status: 2
      - makefile: |
          ifeq (a,a)
          endif
          all: ; @echo 'reached'
        expect:
          stdout: |
            reached
