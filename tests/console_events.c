/* Runs a command in this console. Once the file `go` exists, sends it what no terminal above Wine can.
 * Usage: console_events.exe paste|interrupt COMMAND */
#include <string.h>
#include <windows.h>

static void send_key(BOOL is_down, WORD key, WCHAR character, DWORD held) {
    INPUT_RECORD record = {KEY_EVENT, {.KeyEvent = {is_down, 1, key, 0, {character}, held}}};
    DWORD written;
    WriteConsoleInputW(GetStdHandle(STD_INPUT_HANDLE), &record, 1, &written);
}

static void type(const char *keys) {
    for (; *keys; keys++) {
        send_key(TRUE, *keys, *keys, 0);
        send_key(FALSE, *keys, *keys, 0);
    }
}

/* Types 10^11−23 and Enter. */
static void paste(void) {
    /* Ctrl-U clears the 9, whatever the layout calls its key. */
    type("9");
    send_key(TRUE, 'X', 21, LEFT_CTRL_PRESSED);
    type("10");
    /* Shift is let go first, so the release of ^ is that of a 6. It must not type one. */
    send_key(TRUE, '6', '^', SHIFT_PRESSED);
    send_key(FALSE, '6', '6', 0);
    type("11");
    /* The minus sign is on no key, so it comes as an Alt code. */
    send_key(TRUE, VK_MENU, 0, LEFT_ALT_PRESSED);
    send_key(TRUE, VK_NUMPAD4, 0, LEFT_ALT_PRESSED);
    send_key(FALSE, VK_NUMPAD4, 0, LEFT_ALT_PRESSED);
    send_key(FALSE, VK_MENU, 0x2212, 0);
    type("23\r");
}

/* As if Ctrl-C were held down. */
static void interrupt(void) {
    SetConsoleCtrlHandler(NULL, TRUE);
    for (int i = 0; i < 20; i++) {
        GenerateConsoleCtrlEvent(CTRL_C_EVENT, 0);
        Sleep(1);
    }
}

int main(int count, char **arguments) {
    STARTUPINFOA startup = {sizeof startup};
    PROCESS_INFORMATION child;
    DWORD status;
    if (count != 3 || !CreateProcessA(NULL, arguments[2], NULL, NULL, TRUE, 0, NULL, NULL, &startup, &child)) return 2;
    while (!DeleteFileA("go")) Sleep(20);
    if (strcmp(arguments[1], "paste") == 0) paste(); else interrupt();
    WaitForSingleObject(child.hProcess, INFINITE);
    GetExitCodeProcess(child.hProcess, &status);
    return status;
}
