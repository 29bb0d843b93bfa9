/** The lists' constituency wins. Word by word, `Constituencies won` would head the districts' names. */
export const WINS_HEADINGS = `constituency_wins constituencies_won constituency_seats_won electorate_wins electorates_won
  electorate_seats electorate_seats_won district_wins districts_won direct_mandates direct_seats direktmandat
  direktmandate direktsitze wahlkreissieg wahlkreissiege wahlkreissieger wahlkreisgewinner gewonnene_wahlkreise
  mandats_directs circonscriptions_gagnees circonscriptions_remportees mandatos_directos mandatos_diretos
  distritos_ganados circunscripciones_ganadas circulos_ganhos mandati_diretti collegi_vinti directe_mandaten
  小選挙区当選 區域議席 選區勝出數 單議席選區勝出數`;

/**
 * The words by which tables name their rows and columns, in lower case and without accents. `_` joins the words of a
 * phrase. Two words run together, as in Zweitstimmen or Fylkenavn, are found by their parts.
 */
export const VOCABULARY = {
  list: `list lists party parties coalition alliance slate affiliation committee partei parteien liste listen
    wahlvorschlag wahlvorschlage parti partis listes nuance partido partidos lista listas candidatura candidaturas
    coalicion formacion agrupacion coligacao partit llista candidatures partito partiti coalizione partij partijen lijst
    lijsten partiet partier puolue puolueet ryhma erakond nimekiri partija saraksts sarasas partia partie komitet listy
    strana strany stranka part partok partid partidul flokkur κομμα κομματα συνδυασμος партия партии партія партија
    список листа 政党 政党名 党派 政黨 名單 候選名單 정당`,
  name: `name names label row_labels candidate candidates option group bezeichnung gruppe kandidat nom libelle
    candidat nombre denominacion candidato nome designacao denominazione naam aanduiding navn namn nimi nazwa nazev
    nazov naziv nev neve nume denumire nosaukums pavadinimas ad adi ονομα название наименование име назва 名称 名稱`,
  short: `short abbreviation abbr abbrev acronym kurz kurzel abkurzung sigle abreviation sigla siglas abreviatura
    afkorting forkortelse forkortning lyhenne skrot zkratka skratka`,
  district: `district districts constituency constituencies electorate_name ward riding wahlkreis wahlkreise
    circonscription circonscriptions circunscripcion circumscripcio distrito distritos circulo circulos circoscrizione
    collegio kieskring kiesdistrict valgdistrikt valgkreds storkreds valkrets vaalipiiri valimisringkond ringkond
    apgabals apygarda okreg okregu obvod valasztokerulet circumscriptie circumscriptia izborna_jedinica kjordæmi
    περιφερεια округ район 選挙区 選區`,
  area: `region regional province county state area municipality canton city town territory gebiet land bundesland kreis
    bezirk gemeinde kanton departement commune provincia comunidad municipio regiao concelho regione comune provincie
    gemeente regio fylke kommune kommun lan kunta wojewodztwo powiat gmina kraj okres megye judet il область регион`,
  votes: `votes vote count tally result stimmen stimme stimmenzahl voix suffrages suffrage chiffre_electoral votos voto
    votacion votacao vots voti stemmen stemcijfer stemmer stemmetal stemmetall roster rostetal aanet aania aanimaara
    haali haaled haalte balsis balsu balsai glosy glosow hlasy hlasu hlasov glasovi glasova glasov szavazat szavazatok
    voturi oy oylar atkvæði ψηφοι голоса голосов голоси голосів гласове гласови 得票 得票数 得票數 票数 票數 票 득표수`,
  ballots: `ballots ballot papers paper stimmzettel bulletins papeletas boletins schede stembiljetten stemmesedler
    stemmesedlar valsedlar kart karty бюллетени бюллетеней`,
  variant: `first second round recount corrected revised preliminary provisional final official postal advance early absentee in_person
    direct previous prior last old new erst zweit vorlaufig endgultig vorperiode brief briefwahl urne tour precedent
    anterior anteriores vuelta precedente vorige`,
  seats: `seats seat mandates mandate magnitude representatives members deputies sitze sitz sitzzahl sieges siege elus
    escanos diputados concejales escons vagas mandatos deputados lugares seggi eletti zetels mandater mandat paikat
    paikkoja mandaadid mandaate mandati mandatai mandaty mandatow mandatu mandatov mandatum mandatumok sandalye εδρες
    места мест мандаты мандатов мандати 議席 議席数 定数 席次 議席數`,
  won: 'won elected gained gewonnen obtenus obtenidos obtidos ottenuti behaald',
  blank: `blank blanks empty undervotes leer leere blanc blancs blanco blancos branco brancos bianche bianchi blanke
    blanka tyhjat tyhja puste prazdne albe auðir λευκα 白票 空白票`,
  invalid: `invalid spoilt spoiled rejected void informal null overvotes ungultig ungultige ungultigen nul nuls nulo
    nulos nulle nulli non_valide non_validi no_validos not_valid invalidos invalides ongeldig ongeldige ugyldige
    ugyldig forkastede forkasta ogiltiga hylatyt mitattomat kehtetud nederigas negaliojantys niewazne niewaznych
    neplatne neplatnych nevazeci neveljavne ervenytelen nule gecersiz ogildir ακυρα недействительные недействительных
    недействителни недійсні 無効 無効票 無効投票 無効投票数 廢票 無效票 無效票數`,
  valid: `valid formal gultig gultige gultigen exprimes valables valides validos valids validi valide geldig geldige
    gyldige godkjente giltiga hyvaksytyt kehtivad derigas galiojantys wazne waznych platne platnych vazeci veljavne
    ervenyes valabile valabil exprimate gecerli εγκυρα действительные действительных действителни 有効票 有効投票 有効投票数 有效票
    有效票數`,
  cast: `cast polled issued voted voters abgegeben abgegebene wahler wahlende votants votantes emitidos votanti
    uitgebracht uitgebrachte avgitte afgivne avgivna annetut oddane oddanych odevzdane ψηφισαν 投票総数 投票者数 投票數`,
  electorate: `electorate electors registered eligible registered_voters eligible_voters wahlberechtigte
    wahlberechtigt stimmberechtigte inscrits electeurs censo electores inscritos eleitores elettori iscritti
    kiesgerechtigden stemmeberettigede stemmeberettigete rostberattigade aanioikeutetut uprawnionych uprawnieni volici
    εγγεγραμμενοι избиратели избирателей 有権者数 選舉人數`,
  population: `population inhabitants residents einwohner bevolkerung habitants poblacion habitantes populacao
    popolazione abitanti inwoners befolkning mieszkancy ludnosc население 人口`,
  total: `total totals subtotal sum overall gesamt insgesamt summe gesamtergebnis totaux somme totales totais soma totale
    totali somma totaal totalen totalt i_alt ialt summa yhteensa kokku is_viso ogolem lacznie celkem celkom ukupno
    osszesen osszes toplam samtals συνολο итого всего общо всього усього укупно 合計 合计 總計 总计 計 합계`,
  /** Words for a total that are also the names of real lists, or parts of them. */
  together: 'all alle tous todos tutti zusammen ensemble samen razem suma spolu skupaj kopa разом national nationwide',
  percent: `% percent percentage pct perc share turnout prozent anteil beteiligung wahlbeteiligung pourcentage
    participation porcentaje participacion percentagem percentual percentuale affluenza procent opkomst prosent
    prosentvis andel oppslutning osuus frekwencja podil szazalek ποσοστο процент 得票率 投票率`,
  change: `± change swing diff difference gain loss differenz veranderung evolution ecart diferencia variacion variacao
    variazione verschil endring forandring muutos zmiana`,
  id: `# № id no nr num code rank position order index pos nummer platz rang numero codigo orden ordem codice kode kod
    numer lp ags cislo koodi номер`,
  station: `polling_station polling_stations polling_place precinct precincts station stations wahllokal wahllokale
    stimmbezirk bureau_de_vote bureaux_de_vote mesa mesas sezione sezioni stembureau stembureaus komisji`,
  abstention: `abstention abstentions non_voters nichtwahler enthaltungen abstencion abstenciones abstencao astenuti`,
  /** How far the first list is ahead of the second. */
  lead: 'majority margin',
  /** Any other figure that is no part of a count. */
  other: `${WINS_HEADINGS}
    date year quota threshold quotient divisor of_which datum jahr davon darunter annee dont fecha di_cui jaar
    waarvan kiesdeler w_tym rok max_seats maximum_seats min_seats minimum_seats seats_before seats_held
    seats_already_won quociente cociente average postcode fips latitude longitude`,
  rest: `other others rest write_in write_ins sonstige ubrige andere autres divers otros otras resto outros altri overige
    andre ovriga muut inne ostatni`,
  note: `source sources note notes printed generated updated exported page copyright election elections results quelle
    stand hinweis anmerkung wahl seite remarque resultats fuente nota notas elecciones resultados fonte eleicoes elezioni
    bron verkiezing kilde kalla lahde zrodlo zdroj источник`,
  filler: `of the in for to and or per by on number n a grand amount received obtained abs absolute electoral
    political available fill to_be filled allocate allocated awarded up_for_election der die das und fur zahl
    anzahl absolut zu_vergebende zu_vergebenden zu_verteilende a_pourvoir a_repartir a_elegir da_assegnare te_verdelen
    de des du d la le les l et ou electorale politique en el los y o del politico cantidad em do dos da e eleitoral di
    totaal_aantal aantal van antall antal av og och lkm liczba na i pocet broj stevilo szama numar sayisi skaits
    skaicius arv число количество брой`,
} as const;

/**
 * Words above that lists, persons or places are known to bear as their whole name. This only makes Seatwise ask where
 * it would otherwise believe the word; the sums overrule every word, whether it is here or not.
 */
export const ALSO_NAMES = `somme soma somma summa leer mesa mesas blanco blanc branco bianchi blanka albe void empty null
  nichtwahler id no`;
