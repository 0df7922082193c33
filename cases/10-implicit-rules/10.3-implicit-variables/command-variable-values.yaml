section: 10.3
rule: The variables that hold whole commands have fixed default values.
basis: quirk
cases:
  - name: compile
    note: Makefiles rely on what these variables expand to, not on their unexpanded text.
    since: 3.82
    makefile: |
      all:
      	@echo 'COMPILE.c = $(value COMPILE.c)'
      	@echo 'COMPILE.cc = $(value COMPILE.cc)'
      	@echo 'COMPILE.C = $(value COMPILE.C)'
      	@echo 'COMPILE.cpp = $(value COMPILE.cpp)'
      	@echo 'COMPILE.def = $(value COMPILE.def)'
      	@echo 'COMPILE.f = $(value COMPILE.f)'
      	@echo 'COMPILE.F = $(value COMPILE.F)'
      	@echo 'COMPILE.m = $(value COMPILE.m)'
      	@echo 'COMPILE.mod = $(value COMPILE.mod)'
      	@echo 'COMPILE.p = $(value COMPILE.p)'
      	@echo 'COMPILE.r = $(value COMPILE.r)'
      	@echo 'COMPILE.s = $(value COMPILE.s)'
      	@echo 'COMPILE.S = $(value COMPILE.S)'
    expect:
      stdout: |
        COMPILE.c = $(CC) $(CFLAGS) $(CPPFLAGS) $(TARGET_ARCH) -c
        COMPILE.cc = $(CXX) $(CXXFLAGS) $(CPPFLAGS) $(TARGET_ARCH) -c
        COMPILE.C = $(COMPILE.cc)
        COMPILE.cpp = $(COMPILE.cc)
        COMPILE.def = $(M2C) $(M2FLAGS) $(DEFFLAGS) $(TARGET_ARCH)
        COMPILE.f = $(FC) $(FFLAGS) $(TARGET_ARCH) -c
        COMPILE.F = $(FC) $(FFLAGS) $(CPPFLAGS) $(TARGET_ARCH) -c
        COMPILE.m = $(OBJC) $(OBJCFLAGS) $(CPPFLAGS) $(TARGET_ARCH) -c
        COMPILE.mod = $(M2C) $(M2FLAGS) $(MODFLAGS) $(TARGET_ARCH)
        COMPILE.p = $(PC) $(PFLAGS) $(CPPFLAGS) $(TARGET_ARCH) -c
        COMPILE.r = $(FC) $(FFLAGS) $(RFLAGS) $(TARGET_ARCH) -c
        COMPILE.s = $(AS) $(ASFLAGS) $(TARGET_MACH)
        COMPILE.S = $(CC) $(ASFLAGS) $(CPPFLAGS) $(TARGET_MACH) -c
  - name: link
    note: Makefiles rely on what these variables expand to, not on their unexpanded text.
    since: 3.82
    makefile: |
      all:
      	@echo 'LINK.c = $(value LINK.c)'
      	@echo 'LINK.cc = $(value LINK.cc)'
      	@echo 'LINK.C = $(value LINK.C)'
      	@echo 'LINK.cpp = $(value LINK.cpp)'
      	@echo 'LINK.f = $(value LINK.f)'
      	@echo 'LINK.F = $(value LINK.F)'
      	@echo 'LINK.m = $(value LINK.m)'
      	@echo 'LINK.o = $(value LINK.o)'
      	@echo 'LINK.p = $(value LINK.p)'
      	@echo 'LINK.r = $(value LINK.r)'
      	@echo 'LINK.s = $(value LINK.s)'
      	@echo 'LINK.S = $(value LINK.S)'
    expect:
      stdout: |
        LINK.c = $(CC) $(CFLAGS) $(CPPFLAGS) $(LDFLAGS) $(TARGET_ARCH)
        LINK.cc = $(CXX) $(CXXFLAGS) $(CPPFLAGS) $(LDFLAGS) $(TARGET_ARCH)
        LINK.C = $(LINK.cc)
        LINK.cpp = $(LINK.cc)
        LINK.f = $(FC) $(FFLAGS) $(LDFLAGS) $(TARGET_ARCH)
        LINK.F = $(FC) $(FFLAGS) $(CPPFLAGS) $(LDFLAGS) $(TARGET_ARCH)
        LINK.m = $(OBJC) $(OBJCFLAGS) $(CPPFLAGS) $(LDFLAGS) $(TARGET_ARCH)
        LINK.o = $(CC) $(LDFLAGS) $(TARGET_ARCH)
        LINK.p = $(PC) $(PFLAGS) $(CPPFLAGS) $(LDFLAGS) $(TARGET_ARCH)
        LINK.r = $(FC) $(FFLAGS) $(RFLAGS) $(LDFLAGS) $(TARGET_ARCH)
        LINK.s = $(CC) $(ASFLAGS) $(LDFLAGS) $(TARGET_MACH)
        LINK.S = $(CC) $(ASFLAGS) $(CPPFLAGS) $(LDFLAGS) $(TARGET_MACH)
  - name: others
    note: Makefiles rely on what these variables expand to, not on their unexpanded text.
    since: 3.82
    makefile: |
      all:
      	@echo 'LEX.l = $(value LEX.l)'
      	@echo 'LEX.m = $(value LEX.m)'
      	@echo 'LINT.c = $(value LINT.c)'
      	@echo 'PREPROCESS.r = $(value PREPROCESS.r)'
      	@echo 'YACC.m = $(value YACC.m)'
      	@echo 'YACC.y = $(value YACC.y)'
      	@echo 'CHECKOUT,v = $(value CHECKOUT,v)'
      	@echo 'F77 = $(value F77)'
      	@echo 'F77FLAGS = $(value F77FLAGS)'
      	@echo 'LD = $(value LD)'
      	@echo 'OBJC = $(value OBJC)'
    expect:
      stdout: |
        LEX.l = $(LEX) $(LFLAGS) -t
        LEX.m = $(LEX) $(LFLAGS) -t
        LINT.c = $(LINT) $(LINTFLAGS) $(CPPFLAGS) $(TARGET_ARCH)
        PREPROCESS.r = $(FC) $(FFLAGS) $(RFLAGS) $(TARGET_ARCH) -F
        YACC.m = $(YACC) $(YFLAGS)
        YACC.y = $(YACC) $(YFLAGS)
        CHECKOUT,v = +$(if $(wildcard $@),,$(CO) $(COFLAGS) $< $@)
        F77 = $(FC)
        F77FLAGS = $(FFLAGS)
        LD = ld
        OBJC = cc
  - name: under-posix
    note: The case pins GNU make's own spelling of the standard's defaults, such as `-O1` and `-rv`.
    since: 4.4
    makefile: |
      .POSIX:
      all:
      	@echo '$(CC) $(CFLAGS) $(FC) $(FFLAGS) $(ARFLAGS) $(SCCSGETFLAGS) $(.SHELLFLAGS)'
    expect:
      stdout: |
        c99 -O1 fort77 -O1 -rv -s -ec
