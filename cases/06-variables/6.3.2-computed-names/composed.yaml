section: 6.3.2
rule: A computed name may mix fixed text, several references and function calls.
cases:
  - name: text-and-two-references
    makefile: |
      os = bsd
      cpu = arm
      flags_bsd_arm = -x
      all:
      	@echo '[$(flags_$(os)_$(cpu))]'
    expect:
      stdout: |
        [-x]
  - name: function-in-the-name
    makefile: |
      sides = left right
      right = R
      all:
      	@echo '$($(word 2,$(sides)))'
    expect:
      stdout: |
        R
  - name: target-in-the-name
    makefile: |
      a_opts = 1
      b_opts = 2
      a b:
      	@echo '$($@_opts)'
    args: [a, b]
    expect:
      stdout: |
        1
        2
  - name: with-a-substitution
    makefile: |
      kind = doc
      doc_files = a.md b.md
      all:
      	@echo '[$($(kind)_files:.md=.pdf)]'
    expect:
      stdout: |
        [a.pdf b.pdf]
  - name: trailing-blank-spoils-the-name
    basis: observed
    makefile: |
      pick = red # note
      red = f00
      all:
      	@echo '[$($(pick))] [$(red)]'
    expect:
      stdout: |
        [] [f00]
