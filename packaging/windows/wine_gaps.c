/* Two parts of Windows that Wine 8 lacks. They go into Wine's prefix, and into no installer. */
#include <windows.h>
#include <ntsecapi.h>

/* Of bcryptprimitives.dll, without which no library written in Rust loads. */
__declspec(dllexport) BOOL ProcessPrng(BYTE *data, SIZE_T size) { return RtlGenRandom(data, size); }

/* WinRT's UISettings, which Qt asks for the accent colour. It and its factory each answer to any
 * interface, with IInspectable's six methods and then the one that Qt calls. */
static HRESULT query(void *self, REFIID interface_id, void **found) {
    *found = self;
    return S_OK;
}
static ULONG count(void *self) { return 1; }

static HRESULT get_colour(void *self, int kind, BYTE *argb) {
    memcpy(argb, (BYTE[]){255, 0, 120, 215}, 4);
    return S_OK;
}
static void *settings_methods[] = {query, count, count, NULL, NULL, NULL, get_colour};
static void **settings = settings_methods;

static HRESULT activate(void *self, void **made) { return query(&settings, NULL, made); }
static void *factory_methods[] = {query, count, count, NULL, NULL, NULL, activate};
static void **factory = factory_methods;

__declspec(dllexport) HRESULT DllGetActivationFactory(void *name, void **found) {
    return query(&factory, NULL, found);
}
