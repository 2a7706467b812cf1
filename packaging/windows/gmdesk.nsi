; A per-user installer: it needs no administrator and writes only to the user's own profile.
; build.py defines VERSION, FOLDER, ICON and OUTPUT.
; Keep the byte order mark: without it, makensis on Windows reads the Spanish as ANSI.
Unicode true
ManifestDPIAware true
ManifestSupportedOS Win10 ; or Windows would report an older version
RequestExecutionLevel user
SetCompressor /SOLID lzma
!include MUI2.nsh
!include FileFunc.nsh
!include WinVer.nsh
!include x64.nsh

!define PROGRAM "$INSTDIR\gmdesk-window.exe"
!define UNINSTALL "Software\Microsoft\Windows\CurrentVersion\Uninstall\gmdesk"
!define PROJECT "Software\Classes\gmdesk.project"

Name "gmdesk ${VERSION}"
OutFile "${OUTPUT}"
InstallDir "$LOCALAPPDATA\Programs\gmdesk"

!define MUI_ICON "${ICON}"
!define MUI_UNICON "${ICON}"
!define MUI_FINISHPAGE_RUN "${PROGRAM}"
!insertmacro MUI_PAGE_WELCOME
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English
!insertmacro MUI_LANGUAGE Spanish

LangString Running ${LANG_ENGLISH} "gmdesk is open. Close it and try again."
LangString Running ${LANG_SPANISH} "gmdesk está abierto. Ciérrelo y vuelva a intentarlo."
LangString Project ${LANG_ENGLISH} "gmdesk project"
LangString Project ${LANG_SPANISH} "Proyecto de gmdesk"
LangString TooOld ${LANG_ENGLISH} "gmdesk needs 64-bit Windows 10, version 1809 or later, or Windows 11."
LangString TooOld ${LANG_SPANISH} "gmdesk necesita Windows 10 de 64 bits, versión 1809 o posterior, o Windows 11."

; Qt needs build 17763, which is version 1809. On ARM only Windows 11, build 22000, runs x64 programs.
Function .onInit
  ${If} ${IsNativeAMD64}
  ${AndIf} ${AtLeastBuild} 17763
    Return
  ${EndIf}
  ${If} ${IsNativeARM64}
  ${AndIf} ${AtLeastBuild} 22000
    Return
  ${EndIf}
  MessageBox MB_OK|MB_ICONSTOP "$(TooOld)" /SD IDOK
  SetErrorLevel 2
  Abort
FunctionEnd

; Only our own files go, never the whole folder, in case a user saved work there.
!macro RemoveProgram
  retry:
  ClearErrors
  Delete "${PROGRAM}"
  Delete "$INSTDIR\gmdesk.exe"
  IfErrors 0 closed
    MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION "$(Running)" /SD IDCANCEL IDRETRY retry
    Abort
  closed:
  RMDir /r "$INSTDIR\_internal"
  Delete "$INSTDIR\THIRD-PARTY-NOTICES.txt"
!macroend

Section
  !insertmacro RemoveProgram
  SetOutPath "$INSTDIR"
  File /r "${FOLDER}\*"
  WriteUninstaller "$INSTDIR\uninstall.exe"
  SetOutPath "$PROFILE" ; the folder that the shortcut starts in
  CreateShortcut "$SMPROGRAMS\gmdesk.lnk" "${PROGRAM}"

  WriteRegStr HKCU "Software\Classes\.gmdesk" "" "gmdesk.project"
  WriteRegStr HKCU "${PROJECT}" "" "$(Project)"
  WriteRegStr HKCU "${PROJECT}\DefaultIcon" "" "${PROGRAM},0"
  WriteRegStr HKCU "${PROJECT}\shell\open\command" "" '"${PROGRAM}" "%1"'
  ${RefreshShellIcons}

  WriteRegStr HKCU "${UNINSTALL}" DisplayName "gmdesk"
  WriteRegStr HKCU "${UNINSTALL}" DisplayVersion "${VERSION}"
  WriteRegStr HKCU "${UNINSTALL}" DisplayIcon "${PROGRAM}"
  WriteRegStr HKCU "${UNINSTALL}" UninstallString '"$INSTDIR\uninstall.exe"'
  WriteRegDWORD HKCU "${UNINSTALL}" NoModify 1
  WriteRegDWORD HKCU "${UNINSTALL}" NoRepair 1
SectionEnd

Section Uninstall
  !insertmacro RemoveProgram
  Delete "$INSTDIR\uninstall.exe"
  RMDir "$INSTDIR"
  Delete "$SMPROGRAMS\gmdesk.lnk"
  DeleteRegKey HKCU "Software\Classes\.gmdesk"
  DeleteRegKey HKCU "${PROJECT}"
  DeleteRegKey HKCU "${UNINSTALL}"
  ${RefreshShellIcons}
SectionEnd
