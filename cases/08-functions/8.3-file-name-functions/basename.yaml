section: 8.3
rule: >-
  `basename` drops each name's text from the last period after the directory part.
cases:
  - name: keeps-the-directory
    makefile: |
      all:
      	@echo '[$(basename d/a.tar.gz b.c plain)]'
    expect:
      stdout: |
        [d/a.tar b plain]

  - name: period-in-the-directory
    makefile: |
      all:
      	@echo '[$(basename v1.2/readme ../a x.d/)]'
    expect:
      stdout: |
        [v1.2/readme ../a x.d/]

  - name: period-at-either-end
    makefile: |
      all:
      	@echo '[$(basename a. d/.rc)]'
      	@echo '[$(basename .rc)]'
    expect:
      stdout: |
        [a d/]
        []

  - name: empty-result-keeps-its-space
    basis: observed
    makefile: |
      all:
      	@echo '[$(basename a .rc b)]'
    expect:
      stdout: |
        [a  b]
