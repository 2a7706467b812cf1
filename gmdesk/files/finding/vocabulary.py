"""What the words of a table mean, in Spanish, Portuguese and English."""

import functools
import re
from collections.abc import Callable

from gmdesk.core.folding import fold

_CAMEL = re.compile(r"(?<=[a-z])(?=[A-Z])|_")
_TRIMMINGS = re.compile(r"^(?:[^\w%]|_)+|(?:\s*\(\w\)|\s\w/|(?<=[a-z])\d|[^\w)%])+$")


@functools.lru_cache(maxsize=2**14)
def _plain(text: str) -> str:
    return _TRIMMINGS.sub("", fold(_CAMEL.sub(" ", text[:300])))


def _test(pattern: str) -> Callable[[str], bool]:
    search = re.compile(pattern).search
    return functools.lru_cache(maxsize=2**12)(lambda text: bool(search(_plain(text))))


def _is(words: str) -> Callable[[str], bool]:
    return _test(rf"^(?:{words})$")


def _has(words: str) -> Callable[[str], bool]:
    return _test(rf"\b(?:{words})\b")


_AGE = r"edad(?:es)?|idades?|ages?|aged|eta[rt]i[oa]s?|etareos?|agegrp|agegroup|gedad|quinquenios?"
_MEN = r"hombres?|varon(?:es)?|homens|homem|masculin[oa]s?|males?|men|boys|hommes"
_WOMEN = r"mujer(?:es)?|mulher(?:es)?|fem[ei]nin[oa]s?|females?|women|girls|femmes"
_BOTH = r"ambos(?: (?:los |os )?sexos)?|both(?: sexes)?|persons|hm"
_SEX = rf"{_MEN}|{_WOMEN}|{_BOTH}"

is_total = _test(
    r"^(?:sub-? ?)?tota(?:l|les|is)\b(?! fert)|^t o t a l$"
    r"|^(?:tod[ao]s(?: (?:las|as) (?:edades|idades))?|all(?: ages| persons)?|t|suma?)$"
    r"|^(?:poblacion|populacao) total$"
)
is_plain_total = _is("total|t")
is_unknown = _test(
    r"\b(?:no|nao|not|sin|sem|non)[ -](?:especifica|declara|indica|informa|stated|specified|known"
    r"|reported|consta|sabe|determina|registra|dato|responde)"
    r"|\b(?:ignorad[ao]s?|desconocid[ao]s?|desconhecid[ao]s?|unknown|unspecified|unstated)\b"
    r"|^(?:unk|n\.? ?e|ns/n[rc]|indeterminad[ao]|missing)$"
)
is_sex = _is(rf"(?:sexo |total )?(?:{_SEX})")
has_sex = _has(_SEX)
is_month = _is(
    r"jan(?:uary|eiro)?|ene(?:ro)?|feb(?:ruary|rero)?|fev(?:ereiro)?|mar(?:ch|[zc]o)?"
    r"|a[pb]r(?:il)?|ma[yi]o?|ju[nl](?:[ey]|[ih]o)?|aug(?:ust)?|ago(?:sto)?|sept?|set"
    r"|sep?ti?emb(?:er|r[eo])|o[cu]t(?:ober|ubr[eo])?"
    r"|(?:nov|dec|dic|dez)(?:i?emb(?:er|r[eo]))?"
)
is_open_class = _is(r"y open|open[ -]ended(?: age)?(?: class| group)?|grupo abierto")
is_none = _test(r"^(?:ningun[oa]?|nenhum[a]?|none|(?:sin|sem|no) (?:hij|filh|child))")
is_summary = _has(
    r"median[ao]?|medi[ao]|mean|average|promedio|tgf|tfr|tft|isf|tasa global|taxa|total fertility"
    r"|razon|razao|ratio|indice|index|relacion|esperanza|expectancy"
    r"|standardi[sz]\w+|estandariza\w+"
)
is_note = _test(
    r"^(?:fuentes?|fontes?|sources?|not[ae]s?|footnotes?|elabora\w+|procesado|nsa|pag(?:e|ina)?)\b"
    r"|^\(?(?:contin[uú]\w*|conclu\w+|cont|sigue)\)?$"
)
is_page_turn = _is(r"(?:continu|conclu)\w*\)?|(?:cont|sigue|viene)\W*")
names_age = _test(rf"\b(?:{_AGE})\b|^(?:x|grupos? quinquenal(?:es)?)$")
names_groups = _has(
    r"grupos?|groups?|grp|agegrp|agegroup|gedad|faixas?|rangos?|tramos?|quinquen\w+"
)
names_year = _has(r"anos?|anios?|years?|yr|period[oe]?s?|time|fechas?|dates?|data|censos?|census")
names_duration = _has(
    r"duracion|duracao|duration|tiempo|tempo|elapsed|since|months?|mes|meses|antiguedad"
    r"|(?:anos|years) (?:de |of )?(?:residenc\w+|matrimonio|union|casad[oa]s?|married|marriage)"
)
names_sex = _has(r"sexos?|sex|gender|genero")
names_place = _has(
    r"geo\w*|region|regiao|entidad|estado|state|provincia|province|departamento|municipio|comuna"
    r"|distrito|district|county|country|pais|area|zona|uf|location"
)
names_code = _test(
    r"\b(?:cod|codigo|code|clave|cve|id|iso\d?|fips|ubigeo|coordinate|decimals"
    r"|sort ?order|sumlev)\b|\bfootnotes?$|^(?:not[ae]s|source year)$"
    r"|^(?:n[o°]|nro|num|#|index|renglon|row|fila|linha|consecutivo"
    r"|age ?grp ?(?:start|span)|mid ?period)$"
)
names_rate = _test(
    r"%|\b(?:tasas?|taxas?|rates?|porcent\w+|percent\w*|proporc\w+|proportion|ratio|razon|indice"
    r"|probab\w+|promedio|mean|media|asfr|tgf|tfr|esperanza|expectancy|n?[mqfe]x)\b"
)
names_error = _has(r"errors?|erro|margin|margen|moe|se|cv|desviacion|deviation")
names_people = _has(
    rf"{_SEX}|total|pob\w*|pop\w*|personas|pessoas|habitantes|nacimientos|nascimentos|births"
    r"|defunciones|obitos|deaths|casos"
)
counts_other_things = _test(
    r"\b(?:hij[oa]s?|filh[oa]s?|child(?:ren)?|parity|paridez|paridad|orden|ordem|order|tamanh?o"
    r"|size|habitantes|inhabitants|cuartos|dormitorios|comodos|rooms|bedrooms|horas|hours"
    r"|salarios?|income|ingresos?|rendimento|miembros|members|moradores|ocupantes|integrantes"
    r"|empleados|employees|hectareas|decil|quintil)\b"
    r"|\b(?:numero|number|cantidad) (?:de|of) (?:personas|pessoas|persons|people)\b"
)
names_schooling = _test(
    r"\b(?:grados?|grades?|escolaridad|schooling)\b"
    r"|\b(?:anos|years) (?:de |of )?(?:estud|aprobad|educa|instruc|school)"
)
is_classifier = _test(
    r"^(?:condic(?:ion|ao)|tipo|situac(?:ion|ao)|type) (?:de|do|of)\b"
    rf"|^(?:(?:grupos?|groups?|faixas?|quinquenal(?:es)?|de|del|la|of|in|en|y|e|and|por|by|x|simples?"
    rf"|areas?|zonas?|sexo|sex|anos?|years?|periodo?|time|cumplidos"
    rf"|{_AGE})\b[ ,()]*)+$|^anos? d[eao]l?\b| x "
)
is_housekeeping = _has(
    r"fecha|date|data|frequency|updated?|not[ae]s?|footnotes?|flags?|observaciones"
)
is_date = _is(r"(?:fecha|date|data)(?: (?:del? |do |of )?(?:censo|censal|census))?|census date")
is_generic_value = _is(r"total|values?|valor(?:es)?|obs value|dato|n|casos")
is_generic_sheet = _is(
    r"(?:(?:sheet|hoja|folha|planilha|plan|feuil|tabla|tabela|table|tab|cuadro|quadro|tabulado"
    r"|output|data|datos|dados|c|t)\W*)?[\d\W]*[a-z]?(?<![a-z]{2})|sheet|hoja|planilha|tabla|tabela"
    r"|table|cuadro|quadro|tabulado|output|data|datos|dados"
)
is_iberian = _has(
    r"edad(?:es)?|idade|anos?|sexo|hombres|mujeres|homens|mulheres|mas|mais|de|por|provincia"
    r"|departamento|municipio|entidad|comuna|distrito|regiao|pais"
)


def names_dimension(text: str) -> bool:
    """Whether this is a short heading such as "Sex", "Grupo de edad" or "GEO (Labels)"."""
    tests = (names_age, names_year, names_sex, names_place)
    if len(text) > 45 or re.search(r"\d", text[:-1]) or is_sex(text) or is_summary(text):
        return False
    return any(test(text) for test in tests) and not is_total(text) and not is_unknown(text)
