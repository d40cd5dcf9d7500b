#include "ui/web/host.h"

static CharacterTables tables = {"", ""};

void tables_keep(CharacterTables from_page) {
    tables = from_page;
}

CharacterTables tables_of_page(void) {
    return tables;
}
