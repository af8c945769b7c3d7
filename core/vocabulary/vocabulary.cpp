#include "core/vocabulary/vocabulary.h"

#include <array>

namespace retune {
namespace {

// In the order of Field.
constexpr auto wholeHeadings = std::to_array<FieldNames>({
    {"id",
     "cellid cell cellname gcell gcellname sourcecell servingcell victim source from cgi ci cid "
     "cellidentity cellcode sectorid sectorname btsname segmentname zelle zellenname zellname cellule celda "
     "celula cella id name squareid transmitter bs bts basestation station nom nombre nome featureid "
     "userlabel label nwname objectname"},
    {"site",
     "site siteid sitename sitecode bcf bcfname standort sitio emplacement numestacao estacao estacion "
     "mast tower"},
    {"sector", "sector sectorno sectornumber sektor secteur setor settore"},
    {"latitude", "latitude lat latitud latitudine breite breitengrad latitude* latdeg latdd latdms latwgs# "
                 "*latitude sitelat celllat"},
    {"longitude",
     "longitude lon long lng longitud longitudine lange laenge langengrad longitude* londeg londd "
     "londms lonwgs# *longitude sitelon celllon"},
    {"x", "x easting east xcoord xm rechtswert"},
    {"y", "y northing north ycoord ym hochwert"},
    {"azimuth",
     "azimuth azimut azimute azi az bearing direction dir orientation richtung azimut* *azimuth ?angle"},
    {"carriers", "carriers demand trxcount trxs ntrx numtrx nbtrx nooftrx nooftrxs numberoftrx numberoftrxs "
                 "requiredtrx requiredtrxs numberofcarriers carriercount transceivers portadoras trx"},
    {"traffic",
     "erlangs erlang erl traffic trafficerl offeredtraffic tchtraffic load offeredload verkehr trafic "
     "trafico trafego traffico *erlang* *erl *traffic* ?value"},
    {"bcch", "bcch bcchno bcch* *bcch controlchannel"},
    {"tch", "tch tch# tchs tchlist tcharfcn tcharfcns tcharfcn# tchfreq* tchchannel* tchno trafficchannels "
            "dchno dchno#"},
    {"channel", "channel channels arfcn arfcns arfcn# channel# trx# freq frequency frequencies freq# "
                "currentchannels kanal kanale canal canaux ?f#"},
    {"carrier", "carrier trxno trxid trxnumber trxindex carrierno carriernumber trx"},
    {"role", "role trxtype carriertype channeltype isbcch ismainbcch ismainbcchtrx type preferredbcchmark "
             "channel0type"},
    {"bsic", "bsic bsic*"},
    {"ncc", "ncc bsicncc networkcolourcode networkcolorcode"},
    {"bcc", "bcc bsicbcc basestationcolourcode basestationcolorcode"},
    {"blocked", "blocked blockedchannels forbidden forbiddenchannels"},
    {"locked", "locked lockedchannels frozen fixed"},
    {"radio", "radio technology rat tecnologia technologie"},
    {"mcc", "mcc"},
    {"mnc", "mnc net"},
    {"lac", "lac area locationareacode"},
    {"date", "date day datum fecha data dia jour tag"},
    {"time",
     "time hour datetime timestamp starttime periodstarttime begintime resulttime period hourofday zeit "
     "uhrzeit stunde heure hora ora *time"},
    {"neighbour",
     "neighbour neighbor neighbours neighbors neighbour* neighbor* ncell ncell# ncellname target "
     "targetcell* adjacentcell* interferer interferingcell to nachbar* voisine vecina vizinha ?n#"},
    {"gap", "gap separation"},
    {"co", "co cochannel cochannel* coch interference value probability"},
    {"adjacent", "adjacent adj adjacentchannel* adjchannel adjch"},
    {"position", ""},
    {"band", "?csystype ?systype ?celltype ?type ?layer"},
    {"ci", ""},
    {"status", ""},
    {"hopping", ""},
    {"neighbour-lac", ""},
    {"other-radio", ""},
    {"pci", "pci nrpci ltepci physicalcellid physicalcellidentity phycellid physcellid physicallayercellid "
            "physicallayercellidentity nrphyscellid nrphysicalcellid cellpci currentpci livepci pciid "
            "物理小区标识 物理小区识别码"},
    {"earfcn", "earfcn earfcndl dlearfcn downlinkearfcn nrarfcn nrarfcndl dlnrarfcn downlinknrarfcn ssbarfcn "
               "ssbfrequency arfcndl dlarfcn arfcn earfcnnrarfcn earfcnarfcn bcchearfcn 下行频点 频点 "
               "?channel ?ch ?frequency ?freq ?gscn"},
    {"allowed-pcis", "allowedpcis allowedpci pcirange pcipool pcidomain allowedrange allowed"},
    {"handovers",
     "handovers handover handovercount hocount hoattempts handoverattempts attempts hoatt hos ho "
     "count 切换次数 handover* ?weight"},
    {"height",
     "height antennaheight antheight heightm antennaheightm heightagl hgt agl hohe antennenhohe hauteur "
     "altura alturaantena высота 挂高 天线挂高 天线高度"},
    {"power",
     "power powerdbm txpower txpowerdbm powerw txpowerw pwr eirp eirpdbm erp leistung puissance potencia "
     "potenciatransmissorwatts мощность 功率 发射功率"},
    {"gain", "gain gaindbi antennagain antgain gewinn ganancia ganho ganhoantena 增益 天线增益"},
    {"tilt",
     "totaltilt tilt downtilt antennatilt anttilt tiltdeg mtilt mechtilt mechanicaltilt mechanicaldowntilt "
     "neigung inclinacion наклон 总下倾角 下倾角 机械下倾角"},
    {"electrical-tilt", "etilt electilt electricaltilt electricaldowntilt 电子下倾角 电下倾角"},
    {"beam-width",
     "beamwidth hbw hbeamwidth horizontalbeamwidth antbeamwidth antennabeamwidth beamwidthdeg beam "
     "angulomeiapotenciaantena 水平波瓣"},
    {"pattern",
     "pattern antennapattern msi antennamodel antennatype anttype antenna antenne antena 天线型号"},
});

// English and the terms of Huawei, Ericsson, Nokia, ZTE, TEMS and Nemo; then German, French, Spanish,
// Portuguese and Italian; then Russian; then Chinese, simplified and traditional, and Japanese.
constexpr auto termWords = std::to_array<TermWords>({
    {Meaning::Filler,
     "of the in on per use used for gsm 2g geran wgs84 wgs gps dec decimal deg degree degrees dd dms oct "
     "octal ant antenna antennas current actual live assigned configured config installed total initial "
     "main dl downlink absolute rf bh busyhour volume carried offered value geo 2d physical "
     "de du la des del da do der antenne antennen antena "
     "антенн* град* текущ* основн* "
     "所属 所屬 天线 天線 配置 当前 主 度 号码 绝对 忙时 总 网管 物理 的"},
    {Meaning::Unrelated,
     "power pwr eirp erp dbm db watt tilt downtilt etilt mtilt height hgt altitude alt elevation agl asl "
     "beam beamwidth bw hbw width bandwidth gain loss range radius distance dist level lev rxlev rx tx rssi "
     "signal quality qual threshold thr offset hysteresis hyst timer priority rate ratio drop drops success "
     "attempts congestion availability sdcch pdch ccch cbch gprs edge egprs amr half vamos slot slots "
     "timeslot timeslots tsc rac bsc msc rnc mgw sgsn nsei bvci pcu port vendor manufacturer model version "
     "operator owner region province city town district county country address street zip postcode cluster "
     "zone comment comments remark remarks note notes description samples created updated changeable unit "
     "year color colour max min permitted perm polarization polarisation morphology clutter population users "
     "accmin bspwrb bspwrt mstxpwr cro crh tei subscribers row serial ip "
     "hohe leistung neigung hauteur puissance altura potencia inclinacion ganho elevacao angulo "
     "высот* мощност* наклон* ширин* адрес* регион* город* район* област* вендор* производител* примечан* "
     "功率 下倾 下傾 倾角 傾角 挂高 掛高 高度 站高 海拔 厂家 厂商 廠商 地址 省份 城市 地市 区县 乡镇 区域 "
     "备注 備註 覆盖 场景 波瓣 增益 半速率 掉话 拥塞 序号"},
    {Meaning::Cell,
     "cell cells gcell ecell utrancell eutrancell segment seg transmitter zelle zellen cellule "
     "celda celula cella сота соты сот ячейк* 小区 小區 细胞 セル"},
    {Meaning::Name,
     "name names label alias nom nombre nome имя назван* наименован* 名 名称 名稱 中文名 英文名"},
    {Meaning::Id, "id ids identifier identity code index idx ref key local codigo код идентификатор* индекс "
                  "标识 標識 编码 編碼 代码 索引"},
    {Meaning::Number, "no num number nr nummer numero номер* 号 號 编号 編號 番号"},
    {Meaning::Count, "count cnt qty quantity nb noof numof numberof anzahl cantidad quantidade qtd nombrede "
                     "колич* колво числ* 数 數 数量 數量 个数 数目"},
    {Meaning::List, "list lists set liste lista список списк* 列表 集 序列"},
    {Meaning::Type, "type mode kind role method typ tipo тип режим* 类型 類型 模式 方式"},
    {Meaning::Is, "is flag mark preferred contains признак 是否"},
    {Meaning::Site,
     "site sites rsite bcf mast tower standort sitio emplacement emplazamiento estacao estacion "
     "sito сайт* площадк* 站 站点 站址 站點 局"},
    {Meaning::Bts, "bts bs rbs basestation station node бс базов* станци* объект* 基站 基地台 基地局"},
    {Meaning::Sector, "sector sektor secteur setor settore сектор* 扇区 扇區"},
    {Meaning::Latitude, "lat latitude lattitude latitud latitudine breite breitengrad широт* 纬度 緯度 北纬"},
    {Meaning::Longitude, "lon long lng longitude longtitude longitud longitudine lange langengrad долгот* "
                         "经度 經度 経度 东经"},
    {Meaning::East, "x east easting rechtswert"},
    {Meaning::North, "y north northing hochwert"},
    {Meaning::Position,
     "position pos location loc coord coords coordinate coordinates point geom geometry wkt "
     "utm koordinaten coordonnees coordenadas координат* 坐标 座標 经纬度 經緯度 位置"},
    {Meaning::Azimuth,
     "azimuth azimuths azimut azimute azimith azim azm azi az bearing direction dir heading "
     "orientation richtung ausrichtung orientacion acimut азимут* направлен* "
     "方位角 方向角 方位 方向"},
    {Meaning::Trx, "trx trxs gtrx tru trus carrier carriers transceiver transceivers portadora portadoras "
                   "передатчик* приемопередатчик* трх несущ* 载频 載頻 载波 載波"},
    {Meaning::Demand, "demand required needed wanted bedarf требуем* 需求"},
    {Meaning::Traffic,
     "traffic verkehr trafic trafico trafego traffico трафик* нагрузк* 话务 话务量 話務 話務量"},
    {Meaning::Erlang, "erl erlang erlangs эрл эрланг* 爱尔兰"},
    {Meaning::Bcch,
     "bcch mbcch bcchno beacon controlchannel broadcastcontrolchannel 主频 主頻 主频点 控制信道 "
     "广播信道"},
    {Meaning::Tch, "tch tchs dch dchno nobcch nonbcch notbcch 非bcch 非主bcch 业务信道 業務信道"},
    {Meaning::Channel,
     "channel channels chan ch arfcn arfcns arfcndl freq freqs frq frequency frequencies kanal "
     "kanale frequenz frequenzen canal canales canais canaux frequence frequences frecuencia "
     "frecuencias frequencia frequencias frequenza частот* канал* 频点 頻點 频率 頻率 信道 "
     "频道 頻道 周波数"},
    {Meaning::Bsic, "bsic basestationidentitycode basestationidcode bsidentitycode 基站识别码"},
    {Meaning::Ncc, "ncc networkcolorcode networkcolourcode networkcolor networkcolour plmncolorcode 网络色码 "
                   "網絡色碼"},
    {Meaning::Bcc, "bcc btscolorcode btscolourcode bscolorcode bscolourcode basestationcolorcode "
                   "basestationcolourcode btscolor btscolour 基站色码 基站色碼"},
    {Meaning::Blocked, "blocked forbidden barred excluded запрещ* 禁用"},
    {Meaning::Radio,
     "radio tech technology rat system sys standard generation network technologie tecnologia "
     "технолог* стандарт* 制式 网络 網絡 系统"},
    {Meaning::Band, "band bands banda bande диапазон* 频段 頻段 频带"},
    {Meaning::Mcc, "mcc mobilecountrycode 移动国家码"},
    {Meaning::Mnc, "mnc mobilenetworkcode 移动网络码"},
    {Meaning::Lac, "lac locationarea 位置区 位置区码"},
    {Meaning::Ci, "ci cid cellidentity 小区识别码"},
    {Meaning::Cgi, "cgi cellglobalid cellglobalidentity 全球小区识别码"},
    {Meaning::Date, "date day дата 日期"},
    {Meaning::Time, "time hour starttime врем* час начал* 时间 時間 开始时间 起始时间 小时 时段"},
    {Meaning::Source, "source src serving исходн* 源 服务 本"},
    {Meaning::Neighbour, "neighbour neighbours neighbor neighbors neigh nbr nbrs ncell ncells n adj adjacent "
                         "adjacency target tgt nachbar nachbarn voisine voisines vecina vecinas vizinha "
                         "vizinhas сосед* 邻区 鄰區 邻 相邻 目标"},
    {Meaning::Status, "status state actstatus admin administrative operational activity zustand etat statut "
                      "estado stato статус* состоян* 状态 狀態 运行 工作 管理"},
    {Meaning::Active, "active activated enabled onair inservice aktiv actif activo активн* 激活 活动"},
    {Meaning::Hopping, "hop hopping hopmode fh sfh malist mal mobileallocation скач* 跳频 跳頻"},
    {Meaning::HoppingSequence, "hsn maio hoppingsequence hoppingsequencenumber"},
    {Meaning::Umts, "umts wcdma 3g utran"},
    {Meaning::Lte, "lte 4g eutran"},
    {Meaning::Nr, "5g"},
    {Meaning::UmtsParameter, "uarfcn uarfcndl uarfcnul psc scramblingcode primaryscramblingcode "
                             "pscrambcode 扰码"},
    {Meaning::LteParameter,
     "pci tac enodebid enbid earfcn earfcndl earfcnul dlearfcn physicalcellid physicalcellidentity phycellid "
     "physcellid physicallayercellid physicallayercellidgroup 物理小区标识 物理小区识别码"},
    {Meaning::NrParameter, "nrarfcn nrarfcndl nrpci gnodebid gnbid ssbarfcn ssbfrequency gscn"},
});

constexpr auto fieldWordings = [] {
    using enum Meaning;
    constexpr Terms naming = termsOf(Name, Id, Number);
    constexpr Terms listing = termsOf(Cell, Channel, List, Number, Digits);
    constexpr Terms placing = termsOf(Cell, Site, Bts, Sector, Position);
    return std::to_array<Wording>({
        {Field::Id, termsOf(Cell, Name), termsOf(Source, Bts)},
        {Field::Id, termsOf(Cell), naming | termsOf(Source)},
        {Field::Id, termsOf(Sector, Name), termsOf(Cell)},
        {Field::Id, termsOf(Cgi), termsOf(Cell, Source)},
        {Field::Id, termsOf(Ci), termsOf(Cell, Source)},
        {Field::Site, termsOf(Site), naming | termsOf(Bts)},
        {Field::Site, termsOf(Bts, Name)},
        {Field::Site, termsOf(Bts), naming},
        {Field::Sector, termsOf(Sector), termsOf(Id, Number)},
        {Field::Latitude, termsOf(Latitude), placing | termsOf(North)},
        {Field::Longitude, termsOf(Longitude), placing | termsOf(East)},
        {Field::East, termsOf(East), placing},
        {Field::North, termsOf(North), placing},
        {Field::Position, termsOf(Latitude, Longitude), placing},
        {Field::Position, termsOf(Position), placing},
        {Field::Azimuth, termsOf(Azimuth), termsOf(Cell, Sector)},
        {Field::Carriers, termsOf(Trx, Count), termsOf(Cell, Number, Demand, Active)},
        {Field::Carriers, termsOf(Trx, Demand), termsOf(Cell, Number)},
        {Field::Carriers, termsOf(Trx), termsOf(Cell, Active)},
        {Field::CarrierNumber, termsOf(Trx, Id), naming},
        {Field::CarrierNumber, termsOf(Trx, Number)},
        {Field::CarrierNumber, termsOf(Trx, Name)},
        {Field::CarrierRole, termsOf(Is, Bcch), termsOf(Trx, Channel)},
        {Field::CarrierRole, termsOf(Trx, Type)},
        {Field::Erlangs, termsOf(Traffic), termsOf(Cell, Tch, Erlang)},
        {Field::Erlangs, termsOf(Erlang), termsOf(Cell, Tch)},
        {Field::Bcch, termsOf(Bcch), termsOf(Cell, Channel, Number, Trx)},
        {Field::Tch, termsOf(Tch), listing | termsOf(Trx)},
        {Field::Tch, termsOf(Traffic, Channel), listing},
        {Field::Channel, termsOf(Channel), listing | termsOf(Trx)},
        {Field::Ncc, termsOf(Ncc), termsOf(Cell, Bsic)},
        {Field::Bcc, termsOf(Bcc), termsOf(Cell, Bsic)},
        {Field::Bsic, termsOf(Bsic), termsOf(Cell)},
        {Field::Bsic, termsOf(Ncc, Bcc), termsOf(Bsic)},
        {Field::Blocked, termsOf(Blocked, Channel), termsOf(List)},
        {Field::Radio, termsOf(Radio), termsOf(Type, Cell)},
        {Field::Band, termsOf(Band), termsOf(Channel, Cell, Type, Radio, Name)},
        {Field::Band, termsOf(Channel), termsOf(Type)},
        {Field::Band, termsOf(Radio), termsOf(Type, Cell)},
        {Field::Country, termsOf(Mcc), termsOf(Cell, Lac, Id)},
        {Field::Operator, termsOf(Mnc), termsOf(Cell, Lac, Id)},
        {Field::Lac, termsOf(Lac), termsOf(Cell, Id)},
        {Field::Ci, termsOf(Ci), termsOf(Cell, Id)},
        {Field::Ci, termsOf(Cgi), termsOf(Cell)},
        {Field::Date, termsOf(Date)},
        {Field::Time, termsOf(Time), termsOf(Date)},
        {Field::Neighbour, termsOf(Neighbour), naming | termsOf(Cell, List, Digits, Ci, Cgi)},
        {Field::NeighbourLac, termsOf(Neighbour, Lac), termsOf(Cell, Digits)},
        {Field::Status, termsOf(Status), termsOf(Cell, Site, Bts, Trx, Active)},
        {Field::Status, termsOf(Active), termsOf(Cell, Is)},
        {Field::Hopping, termsOf(Hopping), listing | termsOf(Type, Is, Bts, Status, Active, Trx)},
        {Field::Hopping, termsOf(HoppingSequence), termsOf(Cell, Digits, List)},
        {Field::OtherRadio, termsOf(NrParameter), termsOf(Cell, Nr, Id)},
        {Field::OtherRadio, termsOf(LteParameter), termsOf(Cell, Lte, Nr, Id, Channel)},
        {Field::OtherRadio, termsOf(UmtsParameter), termsOf(Cell, Umts, Channel)},
    });
}();

// In the order of Label.
constexpr auto labelWords = std::to_array<std::string_view>({
    "gsm* 2g geran egsm* pgsm* rgsm* dcs* pcs* gprs edge g850 g900 g1800 g1900 d1800",
    "umts* wcdma* 3g utran hspa hsdpa tdscdma u850 u900 u1900 u2100",
    "lte* 4g eutran eutra fddlte tddlte tdlte nbiot l700 l800 l900 l1800 l2100 l2300 l2600",
    "nr 5g* nr5g nrnsa nrsa nr700 nr2100 nr3500",
    "cdma* evdo 1xrtt",
    "850 gsm850 gsm800 g850",
    "900 gsm900 g900 egsm egsm900 pgsm pgsm900 rgsm rgsm900 gsmr",
    "1800 gsm1800 g1800 d1800 dcs dcs1800",
    "1900 gsm1900 g1900 pcs pcs1900",
    "active activated act inservice onair on up unlocked enabled operational working live normal aktiv "
    "actif activo ativo активн* включ* работает вэфире вработе 激活 已激活 正常 在网 现网 运行 在用 解锁",
    "inactive inact deactiv* notactiv* halted locked blocked disabled off offair offline down outofservice "
    "notinservice notonair planned dismantled decommissioned removed shutdown inaktiv inactif inactivo "
    "inativo неактивн* выключ* отключ* заблокир* демонтир* неработает планир* 未激活 去激活 退服 退网 闭锁 "
    "关闭 停用 拆除 未开通 规划",
    "0 off none non nh nofh nohop* nonhop* nothop* notused disabled inactive выкл* 不跳频 非跳频 无 关闭",
    "yes y true x ja oui si sim да 是",
    "no n false nein non nao нет 否",
    "total totals sum summe gesamt grandtotal subtotal average итого всего 合计 总计 合計 總計",
});

} // namespace

const FieldNames& namesOf(Field field) {
    return wholeHeadings[static_cast<int>(field)];
}

int fieldCount() {
    return static_cast<int>(wholeHeadings.size());
}

std::span<const TermWords> glossary() {
    return termWords;
}

std::span<const Wording> wordings() {
    return fieldWordings;
}

std::string_view wordsFor(Label label) {
    return labelWords[static_cast<int>(label)];
}

} // namespace retune
