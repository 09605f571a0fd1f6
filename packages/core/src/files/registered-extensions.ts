// Written by scripts/list-extensions.mjs.
export const REGISTERED_EXTENSIONS: string = `\
123 1km 210 3dml 3ds 3g2 3gp 3gpp 3mf 7z aab aac aam aas abw ac ac3 acc ace acu acutc adp adts
aep afm afp age ahead ai aif aifc aiff air ait alias ami aml amlx amr ape apk apng appcache
appinstaller application appx appxbundle apr ar arc arj arrow arw asar asc asf asm aso asx atc
atom atomcat atomdeleted atomsvc atx au avci avcs avi avif avro aw azf azs azv azw b16 bary bat
bcpio bdf bdm bdo bdoc bed bh2 bin blb blend blorb bmi bmml bmp book box boz bpg bpk brush
brushset bsp btf btif buffer bz bz2 c c11amc c11amz c4d c4f c4g c4p c4u cab caf cap car cat cb7
cba cbr cbt cbz cc cco cct ccxml cdbcmsg cdf cdfx cdkey cdmia cdmic cdmid cdmio cdmiq cdx cdxml
cdy cer cfb cfs cgm chat chm chrt cif cii cil cjs cla class cld clkk clkp clkt clkw clkx clp cmc
cmdf cml cmp cmx cod coffee com conf cpio cpl cpp cpt cr2 cr3 crd crl crt crx cryptonote csh csl
csml csp css cst csv cu cur curl cwl cww cxt cxx dae daf dart dat dataless davmount dbf dbk dcm
dcmp dcr dcurl dd2 ddd ddf dds deb def deploy der dfac dgc dib dic dir dis
disposition-notification dist distz djv djvu dll dmg dmp dms dna dng doc docm docx dot dotm dotx
dp dpg dpx dra drc drle drm dsc dsf dssc dtb dtd dts dtshd dump dvb dvi dwd dwf dwg dxf dxp dxr
ear ecelp4800 ecelp7470 ecelp9600 ecma edm edx efif ei6 elc elf emf eml emma emotionml emz eol
eot eps epub es3 esa esf et3 etx eva evy exe exi exp exr ext ez ez2 ez3 f f4a f4b f4p f4v f77 f90
facti fbs fbx fcdt fcs fdf fdt fe_launch fg5 fgd fh fh4 fh5 fh7 fhc fig fits flac fli flif flo
flv flw flx fly fm fnc fo for fpx frame fsc fst ftc fti fvt fxp fxpl fzs g2w g3 g3w gac gam gbr
gca gdl gdoc gdraw ged geo geojson gex gform ggb ggs ggt ghf gif gim gjam glb gltf gmap gml gmx
gnumeric gph gpx gqf gqs gram gramps gre grv grxml gscript gsf gsheet gsite gslides gtar gtm gtw
gv gxf gxt gz h h261 h263 h264 hal hbci hbs hdd hdf heic heics heif heifs hej2 held hh hjson hlp
hpgl hpid hps hqx htc htke htm html hvd hvp hvs i2g icc ice icm icns ico ics ief ifb ifm iges igl
igm igs igx iif img imp ims in indd ini ink inkml install iota ipfix ipk ipynb irm irp iso it itp
its ivp ivu j2c jad jade jaii jais jam jar jardiff java jfif jhc jisp jls jlt jmp jng jnlp joda
jp2 jpe jpeg jpf jpg jpg2 jpgm jpgv jph jpm jpx js json json5 jsonld jsonml jsx jt jxl jxr jxra
jxrs jxs jxsc jxsi jxss kar karbon kdbx key kfo kia kml kmz kne knp kon kpr kpt kpxx ksp ktr ktx
ktx2 ktz kwd kwt lasxml latex lbd lbe les less lgr lha link66 list list3820 listafp litcoffee lnk
log lostxml lottie lrf lrm ltf lua luac lvp lwp lz lz4 lzh m13 m14 m1v m21 m2a m2t m2ts m2v m3a
m3u m3u8 m4a m4b m4p m4s m4u m4v ma macho mads maei mag maker man manifest map mar markdown
mathml mb mbk mbox mc1 mcd mcurl md mdb mdi mdx me mesh meta4 metalink mets mfm mft mgp mgz mht
mhtml mid midi mie mif mime mj2 mjp2 mjs mk3d mka mkd mks mkv mlp mmd mmf mml mmr mng mny mobi
mods mov movie mp1 mp2 mp21 mp2a mp3 mp4 mp4a mp4s mp4v mpc mpd mpe mpeg mpf mpg mpg4 mpga mpkg
mpm mpn mpp mpt mpy mqy mrc mrcx ms mscml mseed mseq msf msg msh msi msix msixbundle msl msm msp
msty mtl mts mus musd musicxml mvb mvt mwf mxf mxl mxmf mxml mxs mxu n-gage n3 nb nbp nc ncx nef
nes nfo ngdat nitf nlu nml nnd nns nnw npx nq nsc nsf nt ntf numbers nzb oa2 oa3 oas obd obgx obj
oda odb odc odf odft odg odi odm odp ods odt oga ogex ogg ogm ogv ogx omdoc one onea onepkg
onetmp onetoc onetoc2 opf opml oprc opus orf org osf osfpvg osm otc otf otg oth oti otp ots ott
ova ovf owl oxps oxt p p10 p12 p21 p7b p7c p7m p7r p7s p8 pac pages parquet pas paw pbd pbm pcap
pcf pcl pclxl pct pcurl pcx pdb pde pdf pem pfa pfb pfm pfr pfx pgm pgn pgp php pic pkg pki
pkipath pkpass pl plb plc plf pls pm pml png pnm portpkg pot potm potx ppam ppd ppm pps ppsm ppsx
ppt pptm pptx pqa prc pre prf provx ps psb psd psf pskcxml pst pti ptid pub pvb pwn pya pyo pyox
pyv qam qbo qcp qfx qps qt qwd qwt qxb qxd qxl qxt ra raf ram raml rapd rar ras rcprofile rdf rdz
reg relo rep res rgb rif rip ris rl rlc rld rm rmi rmp rms rmvb rnc rng roa roff rp9 rpm rpss
rpst rq rs rsat rsd rsheet rss rtf rtx run rusd rw2 s s3m saf sass sav sbml sc scd scm scq scs
scss scurl sda sdc sdd sdkd sdkm sdp sdw sea see seed sema semd semf senmlx sensmlx ser setpay
setreg sfd-hdstx sfs sfv sgi sgl sgm sgml sh shar shex shf shp shtml sid sieve sig sil silo sis
sisx sit sitx siv skd skm skp skt sldm sldx slim slm sls slt sm smf smi smil smv smzip snd snf so
spc spdx spf spl spot spp spq spx sql sqlite src srt sru srx ssdl sse ssf ssml st stc std step
stf sti stk stl stp stpnc stpx stpxz stpz str stw styl stylus sub sus susp sv4cpio sv4crc svc svd
svg svgz swa swf swi swidtag sxc sxd sxg sxi sxm sxw t t3 t38 taglet tao tap tar tar.gz tcap tcl
td teacher tei teicorpus tex texi texinfo text tfi tfm tfx tga thmx tif tiff tk tmo toml torrent
tpl tpt tr tra trig trm ts tsd tsv ttc ttf ttl ttml twd twds txd txf txt u32 u3d u8dsn u8hdr
u8mdn u8msg ubj udeb ufd ufdl ulx umj unityweb uo uoml uri uris urls usda usdz ustar utz uu uva
uvd uvf uvg uvh uvi uvm uvp uvs uvt uvu uvv uvva uvvd uvvf uvvg uvvh uvvi uvvm uvvp uvvs uvvt
uvvu uvvv uvvx uvvz uvx uvz vbox vbox-extpack vcard vcd vcf vcg vcs vcx vdi vds vdx vhd vis viv
vmdk vob voc vor vox vrml vsd vsdx vsf vss vst vsw vtf vtt vtu vtx vxml w3d wad wadl war wasm wav
wax wbmp wbs wbxml wcm wdb wdp weba webapp webm webmanifest webp wg wgsl wgt wif wks wm wma wmd
wmf wml wmlc wmls wmlsc wmv wmx wmz woff woff2 wpd wpl wps wqd wri wrl wsc wsdl wspolicy wtb wv
wvx x32 x3d x3db x3dbz x3dv x3dvz x3dz x_b x_t xaml xap xar xav xbap xbd xbm xca xcf xcs xdcf xdf
xdm xdp xdssc xdw xel xenc xer xfdf xfdl xht xhtm xhtml xhvml xif xla xlam xlc xlf xlm xls xlsb
xlsm xlsx xlt xltm xltx xlw xm xml xns xo xop xpi xpl xpm xpr xps xpw xpx xsd xsf xsl xslt xsm
xspf xul xvm xvml xwd xyz xz yaml yang yin yml ymp z z1 z2 z3 z4 z5 z6 z7 z8 zaz zip zir zirz zmm
zst`;
