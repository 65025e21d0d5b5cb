; A per-user installer. build.py defines VERSION, FROZEN (the frozen folder), ICON, OUTPUT and
; COMPRESSOR. /S installs silently, and /D=FOLDER, last and unquoted, says where.
!if /FileExists "${NSISDIR}/Stubs/lzma_solid-amd64-unicode"
    Target amd64-unicode ; Debian's NSIS has it, and a 64-bit Wine runs nothing else.
!endif
Unicode true
ManifestDPIAware true
RequestExecutionLevel user
SetCompressor /SOLID ${COMPRESSOR}
!include LogicLib.nsh
!include MUI2.nsh

!define WINDOWS "Software\Microsoft\Windows\CurrentVersion"
!define LISTING "${WINDOWS}\Uninstall\Saydial"

Name "Saydial"
OutFile "${OUTPUT}"
InstallDir "$LOCALAPPDATA\Programs\Saydial"
InstallDirRegKey HKCU "${LISTING}" InstallLocation

!define MUI_ICON "${ICON}"
!define MUI_FINISHPAGE_RUN "$INSTDIR\saydialw.exe"
!insertmacro MUI_PAGE_WELCOME
!define MUI_PAGE_CUSTOMFUNCTION_LEAVE RefuseForeignFolder
!insertmacro MUI_PAGE_DIRECTORY
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English
!insertmacro MUI_LANGUAGE SimpChinese

LangString StillOpen ${LANG_ENGLISH} "Saydial is still open. Quit it, then try again."
LangString StillOpen ${LANG_SIMPCHINESE} "Saydial 仍在运行。请先退出，然后重试。"
LangString Foreign ${LANG_ENGLISH} "This folder holds other files. Choose a new one."
LangString Foreign ${LANG_SIMPCHINESE} "此文件夹中已有其他文件。请选择一个新的文件夹。"

Var WasRunning

; Uninstalling removes these names whole, so they must not be another program's.
Function RefuseForeignFolder
    ${IfNot} ${FileExists} "$INSTDIR\saydial.exe"
        ${If} ${FileExists} "$INSTDIR\_internal"
        ${OrIf} ${FileExists} "$INSTDIR\licences"
        ${OrIf} ${FileExists} "$INSTDIR\uninstall.exe"
            MessageBox MB_OK|MB_ICONEXCLAMATION "$(Foreign)" /SD IDOK
            Abort
        ${EndIf}
    ${EndIf}
FunctionEnd

; A program cannot be opened for writing while it runs.
!macro WaitForEnd PROGRAM
    StrCpy $1 0
    ${DoWhile} ${FileExists} "$INSTDIR\${PROGRAM}"
        ClearErrors
        FileOpen $0 "$INSTDIR\${PROGRAM}" a
        ${IfNot} ${Errors}
            FileClose $0
            ${Break}
        ${EndIf}
        Sleep 500
        IntOp $1 $1 + 1
        ${If} $1 > 60
            MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION "$(StillOpen)" /SD IDCANCEL IDRETRY +2
            Abort
            StrCpy $1 0
        ${EndIf}
    ${Loop}
!macroend

; Only what was installed. The user's data is elsewhere, and is never touched.
!macro RemoveProgram
    ${If} ${FileExists} "$INSTDIR\saydial.exe"
        ExecWait '"$INSTDIR\saydialw.exe" --quit' $0
        ${IfThen} $0 == 0 ${|} StrCpy $WasRunning yes ${|}
        !insertmacro WaitForEnd saydialw.exe
        !insertmacro WaitForEnd saydial.exe
        RMDir /r "$INSTDIR\_internal"
        RMDir /r "$INSTDIR\licences"
        Delete "$INSTDIR\saydialw.exe"
    ${EndIf}
!macroend

Section
    Call RefuseForeignFolder
    !insertmacro RemoveProgram
    SetOutPath "$INSTDIR"
    ; First, since it marks the folder as ours if the rest is cut short.
    File "${FROZEN}\saydial.exe"
    File /r /x saydial.exe "${FROZEN}\*"
    WriteUninstaller "$INSTDIR\uninstall.exe"
    CreateShortcut "$SMPROGRAMS\Saydial.lnk" "$INSTDIR\saydialw.exe"
    WriteRegStr HKCU "${LISTING}" DisplayName "Saydial"
    WriteRegStr HKCU "${LISTING}" DisplayVersion "${VERSION}"
    WriteRegStr HKCU "${LISTING}" DisplayIcon "$INSTDIR\saydialw.exe"
    WriteRegStr HKCU "${LISTING}" InstallLocation "$INSTDIR"
    WriteRegStr HKCU "${LISTING}" UninstallString '"$INSTDIR\uninstall.exe"'
    WriteRegStr HKCU "${LISTING}" QuietUninstallString '"$INSTDIR\uninstall.exe" /S'
    WriteRegDWORD HKCU "${LISTING}" NoModify 1
    WriteRegDWORD HKCU "${LISTING}" NoRepair 1
    ReadRegStr $0 HKCU "${WINDOWS}\Run" Saydial
    ${If} $0 != "" ; The folder may be a new one.
        WriteRegStr HKCU "${WINDOWS}\Run" Saydial '"$INSTDIR\saydialw.exe" --background'
    ${EndIf}
    ${If} $WasRunning == yes ; Its user may be unable to start it again.
        Exec '"$INSTDIR\saydialw.exe" --background'
    ${EndIf}
SectionEnd

Section Uninstall
    !insertmacro RemoveProgram
    Delete "$INSTDIR\saydial.exe"
    Delete "$INSTDIR\uninstall.exe"
    RMDir "$INSTDIR"
    Delete "$SMPROGRAMS\Saydial.lnk"
    DeleteRegValue HKCU "${WINDOWS}\Run" Saydial
    DeleteRegValue HKCU "${WINDOWS}\Explorer\StartupApproved\Run" Saydial
    DeleteRegKey HKCU "${LISTING}"
SectionEnd
