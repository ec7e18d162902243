// Written by scripts/record-imports.js from the real modules.

/** For each module: the names behind each tag, the other names that it can export, and the pragmas that it turns on. */
export const RECORDED: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  Benchmark: {
    version: '1.23',
    ':DEFAULT': 'timediff timeit timestr timethese timethis',
    ':all': ':DEFAULT clearallcache clearcache cmpthese countit disablecache enablecache timesum',
  },
  CGI: {
    version: '4.55',
    ':ssl': 'https',
    ':netscape': 'blink center fontsize',
    ':push': 'multipart_end multipart_final multipart_init multipart_start',
    ':cgi-lib': 'HtmlBot HtmlTop PrintHeader ReadParse SplitParam Vars',
    ':html4': `
      Q abbr acronym bdo col colgroup del fieldset iframe ins label legend noframes noscript object optgroup tbody
      tfoot thead`,
    ':form': `
      MULTIPART URL_ENCODED autoEscape button checkbox checkbox_group defaults end_form end_multipart_form filefield
      hidden image_button isindex password_field popup_menu radio_group reset scrolling_list start_form
      start_multipart_form submit textarea textfield tmpFileName uploadInfo`,
    ':html3': `
      Area Map Param Sub TR Tr applet basefont big caption div embed font frame frameset ilayer layer nobr script
      small span strike style sup table td th`,
    ':cgi': `
      Accept Delete Delete_all Dump append auth_type cgi_error content_type cookie env_query_string header http
      import_names multi_param param param_fetch path_info path_translated put query_string raw_cookie redirect
      referer remote_addr remote_host remote_ident remote_user request_method request_uri restore_parameters
      save_parameters script_name self_url server_name server_port server_protocol server_software upload url
      url_param user_agent user_name virtual_host virtual_port`,
    ':html2': `
      Link Select a address b base blockquote body br charset cite code comment dd dfn dl dt em end_html escapeHTML
      h1 h2 h3 h4 h5 h6 head hr html i img input kbd li menu meta nextid ol option p pre samp start_html strong
      title tt u ul var`,
    ':html': ':html2 :html3 :html4 :netscape',
    ':standard': ':html2 :cgi :html3 :form :html4 https',
    ':all': ':standard :html :push',
  },
  'CGI::Carp': {
    version: '4.55',
    ':DEFAULT': 'carp confess croak',
    untagged:
      'carpout cluck die fatalsToBrowser noTimestamp set_die_handler set_message set_progname warningsToBrowser wrap',
  },
  Carp: { version: '1.52', ':DEFAULT': 'carp confess croak', untagged: 'cluck longmess shortmess verbose' },
  'Compress::Raw::Bzip2': {
    version: '2.103',
    ':DEFAULT': `
      BZ_CONFIG_ERROR BZ_DATA_ERROR BZ_DATA_ERROR_MAGIC BZ_FINISH BZ_FINISH_OK BZ_FLUSH BZ_FLUSH_OK BZ_IO_ERROR
      BZ_MEM_ERROR BZ_OK BZ_OUTBUFF_FULL BZ_PARAM_ERROR BZ_RUN BZ_RUN_OK BZ_SEQUENCE_ERROR BZ_STREAM_END
      BZ_UNEXPECTED_EOF`,
  },
  'Compress::Raw::Zlib': {
    version: '2.105',
    ':level': 'Z_BEST_COMPRESSION Z_BEST_SPEED Z_DEFAULT_COMPRESSION Z_NO_COMPRESSION',
    ':strategy': 'Z_DEFAULT_STRATEGY Z_FILTERED Z_FIXED Z_HUFFMAN_ONLY Z_RLE',
    ':flush': 'Z_BLOCK Z_FINISH Z_FULL_FLUSH Z_NO_FLUSH Z_PARTIAL_FLUSH Z_SYNC_FLUSH',
    ':status':
      'Z_BUF_ERROR Z_DATA_ERROR Z_ERRNO Z_MEM_ERROR Z_NEED_DICT Z_OK Z_STREAM_END Z_STREAM_ERROR Z_VERSION_ERROR',
    ':DEFAULT': `
      :status :flush :strategy :level DEF_WBITS MAX_MEM_LEVEL MAX_WBITS OS_CODE WANT_GZIP WANT_GZIP_OR_ZLIB
      ZLIB_VERNUM ZLIB_VERSION Z_ASCII Z_BINARY Z_DEFLATED Z_NULL Z_TREES Z_UNKNOWN adler32 crc32`,
  },
  'Compress::Zlib': {
    version: '2.106',
    ':ALL': `
      $gzerrno DEF_WBITS MAX_MEM_LEVEL MAX_WBITS OS_CODE WANT_GZIP WANT_GZIP_OR_ZLIB ZLIB_VERNUM ZLIB_VERSION
      Z_ASCII Z_BEST_COMPRESSION Z_BEST_SPEED Z_BINARY Z_BLOCK Z_BUF_ERROR Z_DATA_ERROR Z_DEFAULT_COMPRESSION
      Z_DEFAULT_STRATEGY Z_DEFLATED Z_ERRNO Z_FILTERED Z_FINISH Z_FIXED Z_FULL_FLUSH Z_HUFFMAN_ONLY Z_MEM_ERROR
      Z_NEED_DICT Z_NO_COMPRESSION Z_NO_FLUSH Z_NULL Z_OK Z_PARTIAL_FLUSH Z_RLE Z_STREAM_END Z_STREAM_ERROR
      Z_SYNC_FLUSH Z_TREES Z_UNKNOWN Z_VERSION_ERROR adler32 compress crc32 deflateInit gzopen inflateInit
      uncompress`,
    ':DEFAULT': ':ALL',
    untagged: 'memGunzip memGzip zlib_version',
  },
  Config: {
    version: '5.036000',
    ':DEFAULT': '%Config',
    untagged: `
      bincompat_options compile_date config_re config_sh config_vars header_files local_patches myconfig
      non_bincompat_options`,
  },
  'Const::Fast': { version: '0.014', ':all': 'const', ':default': 'const', ':DEFAULT': 'const' },
  'Cpanel::JSON::XS': { version: '4.35', ':DEFAULT': 'decode_json encode_json from_json to_json' },
  Cwd: {
    version: '3.84',
    ':DEFAULT': 'cwd fastcwd fastgetcwd getcwd',
    untagged: 'abs_path chdir fast_abs_path fast_realpath realpath',
  },
  DBI: {
    version: '1.643',
    ':profile': 'dbi_profile dbi_profile_merge dbi_profile_merge_nodes dbi_time',
    ':sql_cursor_types':
      'SQL_CURSOR_DYNAMIC SQL_CURSOR_FORWARD_ONLY SQL_CURSOR_KEYSET_DRIVEN SQL_CURSOR_STATIC SQL_CURSOR_TYPE_DEFAULT',
    ':utils': `
      $neat_maxlen DBIstcf_DISCARD_STRING DBIstcf_STRICT data_diff data_string_desc data_string_diff dump_results
      looks_like_number neat neat_list sql_type_cast`,
    ':preparse_flags': `
      DBIpp_cm_XX DBIpp_cm_br DBIpp_cm_cs DBIpp_cm_dd DBIpp_cm_dw DBIpp_cm_hs DBIpp_ph_XX DBIpp_ph_cn DBIpp_ph_cs
      DBIpp_ph_qm DBIpp_ph_sp DBIpp_st_XX DBIpp_st_bs DBIpp_st_qq`,
    ':sql_types': `
      SQL_ALL_TYPES SQL_ARRAY SQL_ARRAY_LOCATOR SQL_BIGINT SQL_BINARY SQL_BIT SQL_BLOB SQL_BLOB_LOCATOR SQL_BOOLEAN
      SQL_CHAR SQL_CLOB SQL_CLOB_LOCATOR SQL_DATE SQL_DATETIME SQL_DECIMAL SQL_DOUBLE SQL_FLOAT SQL_GUID SQL_INTEGER
      SQL_INTERVAL SQL_INTERVAL_DAY SQL_INTERVAL_DAY_TO_HOUR SQL_INTERVAL_DAY_TO_MINUTE SQL_INTERVAL_DAY_TO_SECOND
      SQL_INTERVAL_HOUR SQL_INTERVAL_HOUR_TO_MINUTE SQL_INTERVAL_HOUR_TO_SECOND SQL_INTERVAL_MINUTE
      SQL_INTERVAL_MINUTE_TO_SECOND SQL_INTERVAL_MONTH SQL_INTERVAL_SECOND SQL_INTERVAL_YEAR
      SQL_INTERVAL_YEAR_TO_MONTH SQL_LONGVARBINARY SQL_LONGVARCHAR SQL_MULTISET SQL_MULTISET_LOCATOR SQL_NUMERIC
      SQL_REAL SQL_REF SQL_ROW SQL_SMALLINT SQL_TIME SQL_TIMESTAMP SQL_TINYINT SQL_TYPE_DATE SQL_TYPE_TIME
      SQL_TYPE_TIMESTAMP SQL_TYPE_TIMESTAMP_WITH_TIMEZONE SQL_TYPE_TIME_WITH_TIMEZONE SQL_UDT SQL_UDT_LOCATOR
      SQL_UNKNOWN_TYPE SQL_VARBINARY SQL_VARCHAR SQL_WCHAR SQL_WLONGVARCHAR SQL_WVARCHAR`,
    untagged: '%DBI %DBI_methods hash',
  },
  DB_File: {
    version: '1.857',
    ':DEFAULT': `
      $DB_BTREE $DB_HASH $DB_RECNO BTREEMAGIC BTREEVERSION DB_LOCK DB_SHMEM DB_TXN HASHMAGIC HASHVERSION
      MAX_PAGE_NUMBER MAX_PAGE_OFFSET MAX_REC_NUMBER O_ACCMODE O_ALIAS O_APPEND O_ASYNC O_BINARY O_CREAT O_DEFER
      O_DIRECT O_DIRECTORY O_DSYNC O_EXCL O_EXLOCK O_LARGEFILE O_NDELAY O_NOCTTY O_NOFOLLOW O_NOINHERIT O_NONBLOCK
      O_RANDOM O_RAW O_RDONLY O_RDWR O_RSRC O_RSYNC O_SEQUENTIAL O_SHLOCK O_SYNC O_TEMPORARY O_TEXT O_TRUNC O_WRONLY
      RET_ERROR RET_SPECIAL RET_SUCCESS R_CURSOR R_DUP R_FIRST R_FIXEDLEN R_IAFTER R_IBEFORE R_LAST R_NEXT R_NOKEY
      R_NOOVERWRITE R_PREV R_RECNOSYNC R_SETCURSOR R_SNAPSHOT __R_UNUSED`,
  },
  'Data::Dumper': { version: '2.184', ':DEFAULT': 'Dumper', untagged: 'DumperX' },
  'Date::Format': { version: '2.24', ':DEFAULT': 'asctime ctime strftime time2str' },
  'Date::Parse': { version: '2.33', ':DEFAULT': 'str2time strptime strtotime' },
  'Digest::MD5': { version: '2.58', untagged: 'md5 md5_base64 md5_hex' },
  'Digest::SHA': {
    version: '6.02',
    untagged: `
      $errmsg hmac_sha1 hmac_sha1_base64 hmac_sha1_hex hmac_sha224 hmac_sha224_base64 hmac_sha224_hex hmac_sha256
      hmac_sha256_base64 hmac_sha256_hex hmac_sha384 hmac_sha384_base64 hmac_sha384_hex hmac_sha512 hmac_sha512224
      hmac_sha512224_base64 hmac_sha512224_hex hmac_sha512256 hmac_sha512256_base64 hmac_sha512256_hex
      hmac_sha512_base64 hmac_sha512_hex sha1 sha1_base64 sha1_hex sha224 sha224_base64 sha224_hex sha256
      sha256_base64 sha256_hex sha384 sha384_base64 sha384_hex sha512 sha512224 sha512224_base64 sha512224_hex
      sha512256 sha512256_base64 sha512256_hex sha512_base64 sha512_hex`,
  },
  Encode: {
    version: '3.17',
    ':fallbacks': 'FB_CROAK FB_DEFAULT FB_HTMLCREF FB_PERLQQ FB_QUIET FB_WARN FB_XMLCREF',
    ':default': `
      bytes2str clone_encoding decode decode_utf8 encode encode_utf8 encodings find_encoding find_mime_encoding
      str2bytes`,
    ':DEFAULT': ':default',
    ':fallback_all':
      ':fallbacks DIE_ON_ERR HTMLCREF LEAVE_SRC PERLQQ RETURN_ON_ERR STOP_AT_PARTIAL WARN_ON_ERR XMLCREF',
    ':all': `
      :fallback_all :DEFAULT _utf8_off _utf8_on define_encoding from_to is_16bit is_8bit is_utf8 perlio_ok
      resolve_alias utf8_downgrade utf8_upgrade`,
  },
  'Encode::Guess': { version: '2.08', ':DEFAULT': 'guess_encoding' },
  English: {
    version: '1.11',
    ':DEFAULT': `
      $ACCUMULATOR $ARG $BASETIME $CHILD_ERROR $COMPILING $DEBUGGING $EFFECTIVE_GROUP_ID $EFFECTIVE_USER_ID $EGID
      $ERRNO $EUID $EVAL_ERROR $EXCEPTIONS_BEING_CAUGHT $EXECUTABLE_NAME $EXTENDED_OS_ERROR $FORMAT_FORMFEED
      $FORMAT_LINES_LEFT $FORMAT_LINES_PER_PAGE $FORMAT_LINE_BREAK_CHARACTERS $FORMAT_NAME $FORMAT_PAGE_NUMBER
      $FORMAT_TOP_NAME $GID $INPLACE_EDIT $INPUT_LINE_NUMBER $INPUT_RECORD_SEPARATOR $LAST_PAREN_MATCH
      $LAST_REGEXP_CODE_RESULT $LAST_SUBMATCH_RESULT $LIST_SEPARATOR $MATCH $NR $OFS $OLD_PERL_VERSION $ORS $OSNAME
      $OS_ERROR $OUTPUT_AUTOFLUSH $OUTPUT_FIELD_SEPARATOR $OUTPUT_RECORD_SEPARATOR $PERLDB $PERL_VERSION $PID
      $POSTMATCH $PREMATCH $PROCESS_ID $PROGRAM_NAME $REAL_GROUP_ID $REAL_USER_ID $RS $SUBSCRIPT_SEPARATOR $SUBSEP
      $SYSTEM_FD_MAX $UID $WARNING %ACCUMULATOR %ARG %BASETIME %CHILD_ERROR %COMPILING %DEBUGGING
      %EFFECTIVE_GROUP_ID %EFFECTIVE_USER_ID %EGID %ERRNO %EUID %EVAL_ERROR %EXCEPTIONS_BEING_CAUGHT
      %EXECUTABLE_NAME %EXTENDED_OS_ERROR %FORMAT_FORMFEED %FORMAT_LINES_LEFT %FORMAT_LINES_PER_PAGE
      %FORMAT_LINE_BREAK_CHARACTERS %FORMAT_NAME %FORMAT_PAGE_NUMBER %FORMAT_TOP_NAME %GID %INPLACE_EDIT
      %INPUT_LINE_NUMBER %INPUT_RECORD_SEPARATOR %LAST_PAREN_MATCH %LAST_REGEXP_CODE_RESULT %LAST_SUBMATCH_RESULT
      %LIST_SEPARATOR %MATCH %NR %OFS %OLD_PERL_VERSION %ORS %OSNAME %OS_ERROR %OUTPUT_AUTOFLUSH
      %OUTPUT_FIELD_SEPARATOR %OUTPUT_RECORD_SEPARATOR %PERLDB %PERL_VERSION %PID %POSTMATCH %PREMATCH %PROCESS_ID
      %PROGRAM_NAME %REAL_GROUP_ID %REAL_USER_ID %RS %SUBSCRIPT_SEPARATOR %SUBSEP %SYSTEM_FD_MAX %UID %WARNING
      @ACCUMULATOR @ARG @BASETIME @CHILD_ERROR @COMPILING @DEBUGGING @EFFECTIVE_GROUP_ID @EFFECTIVE_USER_ID @EGID
      @ERRNO @EUID @EVAL_ERROR @EXCEPTIONS_BEING_CAUGHT @EXECUTABLE_NAME @EXTENDED_OS_ERROR @FORMAT_FORMFEED
      @FORMAT_LINES_LEFT @FORMAT_LINES_PER_PAGE @FORMAT_LINE_BREAK_CHARACTERS @FORMAT_NAME @FORMAT_PAGE_NUMBER
      @FORMAT_TOP_NAME @GID @INPLACE_EDIT @INPUT_LINE_NUMBER @INPUT_RECORD_SEPARATOR @LAST_MATCH_END
      @LAST_MATCH_START @LAST_PAREN_MATCH @LAST_REGEXP_CODE_RESULT @LAST_SUBMATCH_RESULT @LIST_SEPARATOR @MATCH @NR
      @OFS @OLD_PERL_VERSION @ORS @OSNAME @OS_ERROR @OUTPUT_AUTOFLUSH @OUTPUT_FIELD_SEPARATOR
      @OUTPUT_RECORD_SEPARATOR @PERLDB @PERL_VERSION @PID @POSTMATCH @PREMATCH @PROCESS_ID @PROGRAM_NAME
      @REAL_GROUP_ID @REAL_USER_ID @RS @SUBSCRIPT_SEPARATOR @SUBSEP @SYSTEM_FD_MAX @UID @WARNING`,
  },
  Errno: {
    version: '1.36',
    ':POSIX': `
      E2BIG EACCES EADDRINUSE EADDRNOTAVAIL EAFNOSUPPORT EAGAIN EALREADY EBADF EBUSY ECHILD ECONNABORTED
      ECONNREFUSED ECONNRESET EDEADLK EDESTADDRREQ EDOM EDQUOT EEXIST EFAULT EFBIG EHOSTDOWN EHOSTUNREACH
      EINPROGRESS EINTR EINVAL EIO EISCONN EISDIR ELOOP EMFILE EMLINK EMSGSIZE ENAMETOOLONG ENETDOWN ENETRESET
      ENETUNREACH ENFILE ENOBUFS ENODEV ENOENT ENOEXEC ENOLCK ENOMEM ENOPROTOOPT ENOSPC ENOSYS ENOTBLK ENOTCONN
      ENOTDIR ENOTEMPTY ENOTSOCK ENOTTY ENXIO EOPNOTSUPP EPERM EPFNOSUPPORT EPIPE EPROTONOSUPPORT EPROTOTYPE ERANGE
      EREMOTE ERESTART EROFS ESHUTDOWN ESOCKTNOSUPPORT ESPIPE ESRCH ESTALE ETIMEDOUT ETOOMANYREFS ETXTBSY EUSERS
      EWOULDBLOCK EXDEV`,
    untagged: `
      EADV EBADE EBADFD EBADMSG EBADR EBADRQC EBADSLT EBFONT ECANCELED ECHRNG ECOMM EDEADLOCK EDOTDOT EHWPOISON
      EIDRM EILSEQ EISNAM EKEYEXPIRED EKEYREJECTED EKEYREVOKED EL2HLT EL2NSYNC EL3HLT EL3RST ELIBACC ELIBBAD
      ELIBEXEC ELIBMAX ELIBSCN ELNRNG EMEDIUMTYPE EMULTIHOP ENAVAIL ENOANO ENOCSI ENODATA ENOKEY ENOLINK ENOMEDIUM
      ENOMSG ENONET ENOPKG ENOSR ENOSTR ENOTNAM ENOTRECOVERABLE ENOTSUP ENOTUNIQ EOVERFLOW EOWNERDEAD EPROTO EREMCHG
      EREMOTEIO ERFKILL ESRMNT ESTRPIPE ETIME EUCLEAN EUNATCH EXFULL`,
  },
  Fcntl: {
    version: '1.15',
    ':seek': 'SEEK_CUR SEEK_END SEEK_SET',
    ':flock': 'LOCK_EX LOCK_NB LOCK_SH LOCK_UN',
    ':Fcompat': 'FAPPEND FASYNC FCREAT FDEFER FDSYNC FEXCL FLARGEFILE FNDELAY FNONBLOCK FRSYNC FSYNC FTRUNC',
    ':mode': `
      S_ENFMT S_IEXEC S_IFBLK S_IFCHR S_IFDIR S_IFIFO S_IFLNK S_IFMT S_IFREG S_IFSOCK S_IFWHT S_IMODE S_IREAD
      S_IRGRP S_IROTH S_IRUSR S_IRWXG S_IRWXO S_IRWXU S_ISBLK S_ISCHR S_ISDIR S_ISENFMT S_ISFIFO S_ISGID S_ISLNK
      S_ISREG S_ISSOCK S_ISTXT S_ISUID S_ISVTX S_ISWHT S_IWGRP S_IWOTH S_IWRITE S_IWUSR S_IXGRP S_IXOTH S_IXUSR
      _S_IFMT`,
    ':DEFAULT': `
      FD_CLOEXEC F_ALLOCSP F_ALLOCSP64 F_COMPAT F_DUP2FD F_DUPFD F_EXLCK F_FREESP F_FREESP64 F_FSYNC F_FSYNC64
      F_GETFD F_GETFL F_GETLK F_GETLK64 F_GETOWN F_NODNY F_POSIX F_RDACC F_RDDNY F_RDLCK F_RWACC F_RWDNY F_SETFD
      F_SETFL F_SETLK F_SETLK64 F_SETLKW F_SETLKW64 F_SETOWN F_SHARE F_SHLCK F_UNLCK F_UNSHARE F_WRACC F_WRDNY
      F_WRLCK O_ACCMODE O_ALIAS O_APPEND O_ASYNC O_BINARY O_CREAT O_DEFER O_DIRECT O_DIRECTORY O_DSYNC O_EXCL
      O_EXLOCK O_LARGEFILE O_NDELAY O_NOCTTY O_NOFOLLOW O_NOINHERIT O_NONBLOCK O_RANDOM O_RAW O_RDONLY O_RDWR O_RSRC
      O_RSYNC O_SEQUENTIAL O_SHLOCK O_SYNC O_TEMPORARY O_TEXT O_TRUNC O_WRONLY`,
    untagged: `
      DN_ACCESS DN_ATTRIB DN_CREATE DN_DELETE DN_MODIFY DN_MULTISHOT DN_RENAME F_GETLEASE F_GETPIPE_SZ F_GETSIG
      F_NOTIFY F_SETLEASE F_SETPIPE_SZ F_SETSIG LOCK_MAND LOCK_READ LOCK_RW LOCK_WRITE O_ALT_IO O_EVTONLY
      O_IGNORE_CTTY O_NOATIME O_NOLINK O_NOSIGPIPE O_NOTRANS O_SYMLINK O_TTY_INIT`,
  },
  'File::Basename': { version: '2.85', ':DEFAULT': 'basename dirname fileparse fileparse_set_fstype' },
  'File::Compare': { version: '1.1007', ':DEFAULT': 'compare', untagged: 'cmp compare_text' },
  'File::Copy': { version: '2.39', ':DEFAULT': 'copy move', untagged: 'cp mv' },
  'File::Find': { version: '1.40', ':DEFAULT': 'find finddepth' },
  'File::Glob': {
    version: '1.37',
    ':glob': `
      GLOB_ABEND GLOB_ALPHASORT GLOB_ALTDIRFUNC GLOB_BRACE GLOB_CSH GLOB_ERR GLOB_ERROR GLOB_LIMIT GLOB_MARK
      GLOB_NOCASE GLOB_NOCHECK GLOB_NOMAGIC GLOB_NOSORT GLOB_NOSPACE GLOB_QUOTE GLOB_TILDE bsd_glob`,
    ':bsd_glob': ':glob glob',
    untagged: 'csh_glob',
  },
  'File::Path': { version: '2.18', ':DEFAULT': 'mkpath rmtree', untagged: 'make_path remove_tree' },
  'File::Spec::Functions': {
    version: '3.84',
    ':DEFAULT': 'canonpath catdir catfile curdir file_name_is_absolute no_upwards path rootdir updir',
    ':ALL': ':DEFAULT abs2rel case_tolerant catpath devnull rel2abs splitdir splitpath tmpdir',
  },
  'File::Temp': {
    version: '0.2311',
    ':POSIX': 'tmpfile tmpnam',
    ':seekable': 'SEEK_CUR SEEK_END SEEK_SET',
    ':mktemp': 'mkdtemp mkstemp mkstemps mktemp',
    ':DEFAULT': ':mktemp :seekable tmpfile tmpnam',
    untagged: 'cleanup tempdir tempfile unlink0',
  },
  'File::stat': {
    version: '1.12',
    ':DEFAULT': 'lstat stat',
    ':FIELDS': `
      $st_atime $st_blksize $st_blocks $st_ctime $st_dev $st_gid $st_ino $st_mode $st_mtime $st_nlink $st_rdev
      $st_size $st_uid lstat stat`,
    untagged: 'stat_cando',
  },
  FileHandle: {
    version: '2.03',
    ':DEFAULT': `
      FD_CLOEXEC F_ALLOCSP F_ALLOCSP64 F_COMPAT F_DUP2FD F_DUPFD F_EXLCK F_FREESP F_FREESP64 F_FSYNC F_FSYNC64
      F_GETFD F_GETFL F_GETLK F_GETLK64 F_GETOWN F_NODNY F_POSIX F_RDACC F_RDDNY F_RDLCK F_RWACC F_RWDNY F_SETFD
      F_SETFL F_SETLK F_SETLK64 F_SETLKW F_SETLKW64 F_SETOWN F_SHARE F_SHLCK F_UNLCK F_UNSHARE F_WRACC F_WRDNY
      F_WRLCK O_ACCMODE O_ALIAS O_APPEND O_ASYNC O_BINARY O_CREAT O_DEFER O_DIRECT O_DIRECTORY O_DSYNC O_EXCL
      O_EXLOCK O_LARGEFILE O_NDELAY O_NOCTTY O_NOFOLLOW O_NOINHERIT O_NONBLOCK O_RANDOM O_RAW O_RDONLY O_RDWR O_RSRC
      O_RSYNC O_SEQUENTIAL O_SHLOCK O_SYNC O_TEMPORARY O_TEXT O_TRUNC O_WRONLY _IOFBF _IOLBF _IONBF`,
    untagged: `
      autoflush format_formfeed format_line_break_characters format_lines_left format_lines_per_page format_name
      format_page_number format_top_name getline getlines input_line_number input_record_separator
      output_field_separator output_record_separator pipe print printf`,
  },
  FindBin: { version: '1.53', ':ALL': '$Bin $Dir $RealBin $RealDir $RealScript $Script' },
  GDBM_File: {
    version: '1.23',
    ':DEFAULT': `
      GDBM_BACKUP_FAILED GDBM_BAD_AVAIL GDBM_BAD_BUCKET GDBM_BAD_DIR_ENTRY GDBM_BAD_FILE_OFFSET GDBM_BAD_HASH_ENTRY
      GDBM_BAD_HASH_TABLE GDBM_BAD_HEADER GDBM_BAD_MAGIC_NUMBER GDBM_BAD_OPEN_FLAGS GDBM_BLOCK_SIZE_ERROR
      GDBM_BSEXACT GDBM_BUCKET_CACHE_CORRUPTED GDBM_BYTE_SWAPPED GDBM_CACHESIZE GDBM_CANNOT_REPLACE
      GDBM_CANT_BE_READER GDBM_CANT_BE_WRITER GDBM_CENTFREE GDBM_CLOEXEC GDBM_COALESCEBLKS GDBM_DIR_OVERFLOW
      GDBM_EMPTY_DATABASE GDBM_ERR_FILE_MODE GDBM_ERR_FILE_OWNER GDBM_ERR_REALPATH GDBM_ERR_SNAPSHOT_CLONE
      GDBM_ERR_USAGE GDBM_FAST GDBM_FASTMODE GDBM_FILE_CLOSE_ERROR GDBM_FILE_EOF GDBM_FILE_OPEN_ERROR
      GDBM_FILE_READ_ERROR GDBM_FILE_SEEK_ERROR GDBM_FILE_STAT_ERROR GDBM_FILE_SYNC_ERROR GDBM_FILE_TRUNCATE_ERROR
      GDBM_FILE_WRITE_ERROR GDBM_ILLEGAL_DATA GDBM_INSERT GDBM_ITEM_NOT_FOUND GDBM_MALFORMED_DATA GDBM_MALLOC_ERROR
      GDBM_NEED_RECOVERY GDBM_NEWDB GDBM_NOLOCK GDBM_NOMMAP GDBM_NO_DBNAME GDBM_NO_ERROR GDBM_NUMSYNC GDBM_OPENMASK
      GDBM_OPT_ALREADY_SET GDBM_OPT_BADVAL GDBM_OPT_ILLEGAL GDBM_PREREAD GDBM_READER GDBM_READER_CANT_DELETE
      GDBM_READER_CANT_REORGANIZE GDBM_READER_CANT_STORE GDBM_REORGANIZE_FAILED GDBM_REPLACE GDBM_SNAPSHOT_BAD
      GDBM_SNAPSHOT_ERR GDBM_SNAPSHOT_OK GDBM_SNAPSHOT_SAME GDBM_SNAPSHOT_SUSPICIOUS GDBM_SYNC GDBM_SYNCMODE
      GDBM_UNKNOWN_ERROR GDBM_UNKNOWN_UPDATE GDBM_WRCREAT GDBM_WRITER GDBM_XVERIFY gdbm_check_syserr`,
  },
  'Getopt::Long': {
    version: '2.52',
    ':DEFAULT': '$PERMUTE $REQUIRE_ORDER $RETURN_IN_ORDER GetOptions',
    untagged: 'Configure GetOptionsFromArray GetOptionsFromString HelpMessage VersionMessage',
  },
  'Getopt::Std': { version: '1.13', ':DEFAULT': 'getopt getopts' },
  'HTML::Entities': {
    version: '3.81',
    ':DEFAULT': '_decode_entities decode_entities encode_entities',
    untagged: '%char2entity %entity2char encode_entities_numeric',
  },
  'HTTP::Date': { version: '6.05', ':DEFAULT': 'str2time time2str', untagged: 'parse_date time2iso time2isoz' },
  'HTTP::Request::Common': {
    version: '6.44',
    ':DEFAULT': 'GET HEAD OPTIONS PATCH POST PUT',
    untagged: '$DYNAMIC_FILE_UPLOAD DELETE',
  },
  'HTTP::Status': {
    version: '6.44',
    ':is': 'is_cacheable_by_default is_client_error is_error is_info is_redirect is_server_error is_success',
    ':constants': `
      HTTP_ACCEPTED HTTP_ALREADY_REPORTED HTTP_BAD_GATEWAY HTTP_BAD_REQUEST HTTP_BANDWIDTH_LIMIT_EXCEEDED
      HTTP_CONFLICT HTTP_CONTINUE HTTP_CREATED HTTP_EARLY_HINTS HTTP_EXPECTATION_FAILED HTTP_FAILED_DEPENDENCY
      HTTP_FORBIDDEN HTTP_FOUND HTTP_GATEWAY_TIMEOUT HTTP_GONE HTTP_HTTP_VERSION_NOT_SUPPORTED HTTP_IM_USED
      HTTP_INSUFFICIENT_STORAGE HTTP_INTERNAL_SERVER_ERROR HTTP_I_AM_A_TEAPOT HTTP_LENGTH_REQUIRED HTTP_LOCKED
      HTTP_LOOP_DETECTED HTTP_METHOD_NOT_ALLOWED HTTP_MISDIRECTED_REQUEST HTTP_MOVED_PERMANENTLY
      HTTP_MULTIPLE_CHOICES HTTP_MULTI_STATUS HTTP_NETWORK_AUTHENTICATION_REQUIRED
      HTTP_NON_AUTHORITATIVE_INFORMATION HTTP_NOT_ACCEPTABLE HTTP_NOT_EXTENDED HTTP_NOT_FOUND HTTP_NOT_IMPLEMENTED
      HTTP_NOT_MODIFIED HTTP_NO_CODE HTTP_NO_CONTENT HTTP_OK HTTP_PARTIAL_CONTENT HTTP_PAYLOAD_TOO_LARGE
      HTTP_PAYMENT_REQUIRED HTTP_PERMANENT_REDIRECT HTTP_PRECONDITION_FAILED HTTP_PRECONDITION_REQUIRED
      HTTP_PROCESSING HTTP_PROXY_AUTHENTICATION_REQUIRED HTTP_RANGE_NOT_SATISFIABLE HTTP_REQUEST_ENTITY_TOO_LARGE
      HTTP_REQUEST_HEADER_FIELDS_TOO_LARGE HTTP_REQUEST_RANGE_NOT_SATISFIABLE HTTP_REQUEST_TIMEOUT
      HTTP_REQUEST_URI_TOO_LARGE HTTP_RESET_CONTENT HTTP_RETRY_WITH HTTP_SEE_OTHER HTTP_SERVICE_UNAVAILABLE
      HTTP_SWITCHING_PROTOCOLS HTTP_TEMPORARY_REDIRECT HTTP_TOO_EARLY HTTP_TOO_MANY_REQUESTS HTTP_UNAUTHORIZED
      HTTP_UNAVAILABLE_FOR_LEGAL_REASONS HTTP_UNORDERED_COLLECTION HTTP_UNPROCESSABLE_ENTITY
      HTTP_UNSUPPORTED_MEDIA_TYPE HTTP_UPGRADE_REQUIRED HTTP_URI_TOO_LONG HTTP_USE_PROXY
      HTTP_VARIANT_ALSO_NEGOTIATES`,
    ':DEFAULT': `
      RC_ACCEPTED RC_ALREADY_REPORTED RC_BAD_GATEWAY RC_BAD_REQUEST RC_BANDWIDTH_LIMIT_EXCEEDED RC_CONFLICT
      RC_CONTINUE RC_CREATED RC_EARLY_HINTS RC_EXPECTATION_FAILED RC_FAILED_DEPENDENCY RC_FORBIDDEN RC_FOUND
      RC_GATEWAY_TIMEOUT RC_GONE RC_HTTP_VERSION_NOT_SUPPORTED RC_IM_USED RC_INSUFFICIENT_STORAGE
      RC_INTERNAL_SERVER_ERROR RC_I_AM_A_TEAPOT RC_LENGTH_REQUIRED RC_LOCKED RC_LOOP_DETECTED RC_METHOD_NOT_ALLOWED
      RC_MISDIRECTED_REQUEST RC_MOVED_PERMANENTLY RC_MOVED_TEMPORARILY RC_MULTIPLE_CHOICES RC_MULTI_STATUS
      RC_NETWORK_AUTHENTICATION_REQUIRED RC_NON_AUTHORITATIVE_INFORMATION RC_NOT_ACCEPTABLE RC_NOT_EXTENDED
      RC_NOT_FOUND RC_NOT_IMPLEMENTED RC_NOT_MODIFIED RC_NO_CODE RC_NO_CONTENT RC_OK RC_PARTIAL_CONTENT
      RC_PAYLOAD_TOO_LARGE RC_PAYMENT_REQUIRED RC_PERMANENT_REDIRECT RC_PRECONDITION_FAILED RC_PRECONDITION_REQUIRED
      RC_PROCESSING RC_PROXY_AUTHENTICATION_REQUIRED RC_RANGE_NOT_SATISFIABLE RC_REQUEST_ENTITY_TOO_LARGE
      RC_REQUEST_HEADER_FIELDS_TOO_LARGE RC_REQUEST_RANGE_NOT_SATISFIABLE RC_REQUEST_TIMEOUT
      RC_REQUEST_URI_TOO_LARGE RC_RESET_CONTENT RC_RETRY_WITH RC_SEE_OTHER RC_SERVICE_UNAVAILABLE
      RC_SWITCHING_PROTOCOLS RC_TEMPORARY_REDIRECT RC_TOO_EARLY RC_TOO_MANY_REQUESTS RC_UNAUTHORIZED
      RC_UNAVAILABLE_FOR_LEGAL_REASONS RC_UNORDERED_COLLECTION RC_UNPROCESSABLE_ENTITY RC_UNSUPPORTED_MEDIA_TYPE
      RC_UPGRADE_REQUIRED RC_URI_TOO_LONG RC_USE_PROXY RC_VARIANT_ALSO_NEGOTIATES is_error is_info is_redirect
      is_success status_message`,
    untagged: 'status_constant_name',
  },
  'Hash::Util': {
    version: '0.28',
    untagged: `
      all_keys bucket_array bucket_info bucket_ratio bucket_stats bucket_stats_formatted fieldhash fieldhashes
      hash_locked hash_seed hash_traversal_mask hash_unlocked hash_value hashref_locked hashref_unlocked hidden_keys
      hidden_ref_keys hv_store legal_keys legal_ref_keys lock_hash lock_hash_recurse lock_hashref
      lock_hashref_recurse lock_keys lock_keys_plus lock_ref_keys lock_ref_keys_plus lock_ref_value lock_value
      num_buckets unlock_hash unlock_hash_recurse unlock_hashref unlock_hashref_recurse unlock_keys unlock_ref_keys
      unlock_ref_value unlock_value used_buckets`,
  },
  'IO::Compress::Gzip': {
    version: '2.106',
    ':level': 'Z_BEST_COMPRESSION Z_BEST_SPEED Z_DEFAULT_COMPRESSION Z_NO_COMPRESSION',
    ':strategy': 'Z_DEFAULT_STRATEGY Z_FILTERED Z_FIXED Z_HUFFMAN_ONLY Z_RLE',
    ':flush': 'Z_BLOCK Z_FINISH Z_FULL_FLUSH Z_NO_FLUSH Z_PARTIAL_FLUSH Z_SYNC_FLUSH',
    ':status':
      'Z_BUF_ERROR Z_DATA_ERROR Z_ERRNO Z_MEM_ERROR Z_NEED_DICT Z_OK Z_STREAM_END Z_STREAM_ERROR Z_VERSION_ERROR',
    ':all': ':status :flush :strategy :level $GzipError gzip',
    ':constants': ':all',
  },
  'IO::Dir': { version: '1.49', untagged: 'DIR_UNLINK' },
  'IO::File': {
    version: '1.48',
    ':DEFAULT': `
      O_ACCMODE O_ALIAS O_APPEND O_ASYNC O_BINARY O_CREAT O_DEFER O_DIRECT O_DIRECTORY O_DSYNC O_EXCL O_EXLOCK
      O_LARGEFILE O_NDELAY O_NOCTTY O_NOFOLLOW O_NOINHERIT O_NONBLOCK O_RANDOM O_RAW O_RDONLY O_RDWR O_RSRC O_RSYNC
      O_SEQUENTIAL O_SHLOCK O_SYNC O_TEMPORARY O_TEXT O_TRUNC O_WRONLY SEEK_CUR SEEK_END SEEK_SET`,
  },
  'IO::Handle': {
    version: '1.48',
    untagged: `
      SEEK_CUR SEEK_END SEEK_SET _IOFBF _IOLBF _IONBF autoflush flush format_formfeed format_line_break_characters
      format_lines_left format_lines_per_page format_name format_page_number format_top_name format_write getline
      getlines input_line_number input_record_separator output_field_separator output_record_separator print printf
      printflush say`,
  },
  'IO::Seekable': { version: '1.48', ':DEFAULT': 'SEEK_CUR SEEK_END SEEK_SET' },
  'IO::Socket': {
    version: '1.49',
    ':DEFAULT': `
      AF_802 AF_AAL AF_APPLETALK AF_CCITT AF_CHAOS AF_CTF AF_DATAKIT AF_DECnet AF_DLI AF_ECMA AF_GOSIP AF_HYLINK
      AF_IMPLINK AF_INET AF_INET6 AF_ISO AF_KEY AF_LAST AF_LAT AF_LINK AF_MAX AF_NBS AF_NIT AF_NS AF_OSI AF_OSINET
      AF_PUP AF_ROUTE AF_SNA AF_UNIX AF_UNSPEC AF_USER AF_WAN AF_X25 INADDR_ANY INADDR_BROADCAST INADDR_LOOPBACK
      INADDR_NONE IOV_MAX IP_HDRINCL IP_OPTIONS IP_RECVOPTS IP_RECVRETOPTS IP_RETOPTS IP_TOS IP_TTL MSG_BCAST
      MSG_BTAG MSG_CTLFLAGS MSG_CTLIGNORE MSG_CTRUNC MSG_DONTROUTE MSG_DONTWAIT MSG_EOF MSG_EOR MSG_ERRQUEUE
      MSG_ETAG MSG_FASTOPEN MSG_FIN MSG_MAXIOVLEN MSG_MCAST MSG_NOSIGNAL MSG_OOB MSG_PEEK MSG_PROXY MSG_RST MSG_SYN
      MSG_TRUNC MSG_URG MSG_WAITALL MSG_WIRE PF_802 PF_AAL PF_APPLETALK PF_CCITT PF_CHAOS PF_CTF PF_DATAKIT
      PF_DECnet PF_DLI PF_ECMA PF_GOSIP PF_HYLINK PF_IMPLINK PF_INET PF_INET6 PF_ISO PF_KEY PF_LAST PF_LAT PF_LINK
      PF_MAX PF_NBS PF_NIT PF_NS PF_OSI PF_OSINET PF_PUP PF_ROUTE PF_SNA PF_UNIX PF_UNSPEC PF_USER PF_WAN PF_X25
      SCM_CONNECT SCM_CREDENTIALS SCM_CREDS SCM_RIGHTS SCM_TIMESTAMP SHUT_RD SHUT_RDWR SHUT_WR SOCK_DGRAM SOCK_RAW
      SOCK_RDM SOCK_SEQPACKET SOCK_STREAM SOL_SOCKET SOMAXCONN SO_ACCEPTCONN SO_ATTACH_FILTER SO_BACKLOG
      SO_BROADCAST SO_CHAMELEON SO_DEBUG SO_DETACH_FILTER SO_DGRAM_ERRIND SO_DOMAIN SO_DONTLINGER SO_DONTROUTE
      SO_ERROR SO_FAMILY SO_KEEPALIVE SO_LINGER SO_OOBINLINE SO_PASSCRED SO_PASSIFNAME SO_PEERCRED SO_PROTOCOL
      SO_PROTOTYPE SO_RCVBUF SO_RCVLOWAT SO_RCVTIMEO SO_REUSEADDR SO_REUSEPORT SO_SECURITY_AUTHENTICATION
      SO_SECURITY_ENCRYPTION_NETWORK SO_SECURITY_ENCRYPTION_TRANSPORT SO_SNDBUF SO_SNDLOWAT SO_SNDTIMEO SO_STATE
      SO_TYPE SO_USELOOPBACK SO_XOPEN SO_XSE UIO_MAXIOV inet_aton inet_ntoa pack_sockaddr_in pack_sockaddr_in6
      pack_sockaddr_un sockaddr_family sockaddr_in sockaddr_in6 sockaddr_un unpack_sockaddr_in unpack_sockaddr_in6
      unpack_sockaddr_un`,
    ':all': `
      :DEFAULT $CR $CRLF $LF AI_ADDRCONFIG AI_ALL AI_CANONIDN AI_CANONNAME AI_IDN AI_IDN_ALLOW_UNASSIGNED
      AI_IDN_USE_STD3_ASCII_RULES AI_NUMERICHOST AI_NUMERICSERV AI_PASSIVE AI_V4MAPPED CR CRLF EAI_ADDRFAMILY
      EAI_AGAIN EAI_BADFLAGS EAI_BADHINTS EAI_FAIL EAI_FAMILY EAI_NODATA EAI_NONAME EAI_PROTOCOL EAI_SERVICE
      EAI_SOCKTYPE EAI_SYSTEM IN6ADDR_ANY IN6ADDR_LOOPBACK IPPROTO_AH IPPROTO_ESP IPPROTO_GRE IPPROTO_ICMP
      IPPROTO_ICMPV6 IPPROTO_IGMP IPPROTO_IP IPPROTO_IPV6 IPPROTO_RAW IPPROTO_SCTP IPPROTO_TCP IPPROTO_UDP
      IPTOS_LOWDELAY IPTOS_MINCOST IPTOS_RELIABILITY IPTOS_THROUGHPUT IPV6_ADDRFROM IPV6_ADD_MEMBERSHIP
      IPV6_DROP_MEMBERSHIP IPV6_JOIN_GROUP IPV6_LEAVE_GROUP IPV6_MTU IPV6_MTU_DISCOVER IPV6_MULTICAST_HOPS
      IPV6_MULTICAST_IF IPV6_MULTICAST_LOOP IPV6_RECVERR IPV6_ROUTER_ALERT IPV6_UNICAST_HOPS IPV6_V6ONLY
      IP_ADD_MEMBERSHIP IP_ADD_SOURCE_MEMBERSHIP IP_BIND_ADDRESS_NO_PORT IP_DROP_MEMBERSHIP
      IP_DROP_SOURCE_MEMBERSHIP IP_FREEBIND IP_MTU IP_MTU_DISCOVER IP_MULTICAST_ALL IP_MULTICAST_IF
      IP_MULTICAST_LOOP IP_MULTICAST_TTL IP_NODEFRAG IP_PMTUDISC_DO IP_PMTUDISC_DONT IP_PMTUDISC_PROBE
      IP_PMTUDISC_WANT IP_RECVERR IP_TRANSPARENT LF NI_DGRAM NI_IDN NI_IDN_ALLOW_UNASSIGNED
      NI_IDN_USE_STD3_ASCII_RULES NI_NAMEREQD NI_NOFQDN NI_NUMERICHOST NI_NUMERICSERV NIx_NOHOST NIx_NOSERV
      SOCK_CLOEXEC SOCK_NONBLOCK SO_LOCK_FILTER SO_RCVBUFFORCE SO_SNDBUFFORCE TCP_CONGESTION TCP_CONNECTIONTIMEOUT
      TCP_CORK TCP_DEFER_ACCEPT TCP_FASTOPEN TCP_INFO TCP_INIT_CWND TCP_KEEPALIVE TCP_KEEPCNT TCP_KEEPIDLE
      TCP_KEEPINTVL TCP_LINGER2 TCP_MAXRT TCP_MAXSEG TCP_MD5SIG TCP_NODELAY TCP_NOOPT TCP_NOPUSH TCP_QUICKACK
      TCP_SACK_ENABLE TCP_STDURG TCP_SYNCNT TCP_USER_TIMEOUT TCP_WINDOW_CLAMP getaddrinfo getnameinfo inet_ntop
      inet_pton pack_ip_mreq pack_ip_mreq_source pack_ipv6_mreq unpack_ip_mreq unpack_ip_mreq_source
      unpack_ipv6_mreq`,
    untagged: 'sockatmark',
  },
  'IO::Socket::INET': {
    version: '1.49',
    ':DEFAULT': `
      AF_802 AF_AAL AF_APPLETALK AF_CCITT AF_CHAOS AF_CTF AF_DATAKIT AF_DECnet AF_DLI AF_ECMA AF_GOSIP AF_HYLINK
      AF_IMPLINK AF_INET AF_INET6 AF_ISO AF_KEY AF_LAST AF_LAT AF_LINK AF_MAX AF_NBS AF_NIT AF_NS AF_OSI AF_OSINET
      AF_PUP AF_ROUTE AF_SNA AF_UNIX AF_UNSPEC AF_USER AF_WAN AF_X25 INADDR_ANY INADDR_BROADCAST INADDR_LOOPBACK
      INADDR_NONE IOV_MAX IP_HDRINCL IP_OPTIONS IP_RECVOPTS IP_RECVRETOPTS IP_RETOPTS IP_TOS IP_TTL MSG_BCAST
      MSG_BTAG MSG_CTLFLAGS MSG_CTLIGNORE MSG_CTRUNC MSG_DONTROUTE MSG_DONTWAIT MSG_EOF MSG_EOR MSG_ERRQUEUE
      MSG_ETAG MSG_FASTOPEN MSG_FIN MSG_MAXIOVLEN MSG_MCAST MSG_NOSIGNAL MSG_OOB MSG_PEEK MSG_PROXY MSG_RST MSG_SYN
      MSG_TRUNC MSG_URG MSG_WAITALL MSG_WIRE PF_802 PF_AAL PF_APPLETALK PF_CCITT PF_CHAOS PF_CTF PF_DATAKIT
      PF_DECnet PF_DLI PF_ECMA PF_GOSIP PF_HYLINK PF_IMPLINK PF_INET PF_INET6 PF_ISO PF_KEY PF_LAST PF_LAT PF_LINK
      PF_MAX PF_NBS PF_NIT PF_NS PF_OSI PF_OSINET PF_PUP PF_ROUTE PF_SNA PF_UNIX PF_UNSPEC PF_USER PF_WAN PF_X25
      SCM_CONNECT SCM_CREDENTIALS SCM_CREDS SCM_RIGHTS SCM_TIMESTAMP SHUT_RD SHUT_RDWR SHUT_WR SOCK_DGRAM SOCK_RAW
      SOCK_RDM SOCK_SEQPACKET SOCK_STREAM SOL_SOCKET SOMAXCONN SO_ACCEPTCONN SO_ATTACH_FILTER SO_BACKLOG
      SO_BROADCAST SO_CHAMELEON SO_DEBUG SO_DETACH_FILTER SO_DGRAM_ERRIND SO_DOMAIN SO_DONTLINGER SO_DONTROUTE
      SO_ERROR SO_FAMILY SO_KEEPALIVE SO_LINGER SO_OOBINLINE SO_PASSCRED SO_PASSIFNAME SO_PEERCRED SO_PROTOCOL
      SO_PROTOTYPE SO_RCVBUF SO_RCVLOWAT SO_RCVTIMEO SO_REUSEADDR SO_REUSEPORT SO_SECURITY_AUTHENTICATION
      SO_SECURITY_ENCRYPTION_NETWORK SO_SECURITY_ENCRYPTION_TRANSPORT SO_SNDBUF SO_SNDLOWAT SO_SNDTIMEO SO_STATE
      SO_TYPE SO_USELOOPBACK SO_XOPEN SO_XSE UIO_MAXIOV inet_aton inet_ntoa pack_sockaddr_in pack_sockaddr_in6
      pack_sockaddr_un sockaddr_family sockaddr_in sockaddr_in6 sockaddr_un unpack_sockaddr_in unpack_sockaddr_in6
      unpack_sockaddr_un`,
  },
  'IO::Socket::UNIX': {
    version: '1.49',
    ':DEFAULT': `
      AF_802 AF_AAL AF_APPLETALK AF_CCITT AF_CHAOS AF_CTF AF_DATAKIT AF_DECnet AF_DLI AF_ECMA AF_GOSIP AF_HYLINK
      AF_IMPLINK AF_INET AF_INET6 AF_ISO AF_KEY AF_LAST AF_LAT AF_LINK AF_MAX AF_NBS AF_NIT AF_NS AF_OSI AF_OSINET
      AF_PUP AF_ROUTE AF_SNA AF_UNIX AF_UNSPEC AF_USER AF_WAN AF_X25 INADDR_ANY INADDR_BROADCAST INADDR_LOOPBACK
      INADDR_NONE IOV_MAX IP_HDRINCL IP_OPTIONS IP_RECVOPTS IP_RECVRETOPTS IP_RETOPTS IP_TOS IP_TTL MSG_BCAST
      MSG_BTAG MSG_CTLFLAGS MSG_CTLIGNORE MSG_CTRUNC MSG_DONTROUTE MSG_DONTWAIT MSG_EOF MSG_EOR MSG_ERRQUEUE
      MSG_ETAG MSG_FASTOPEN MSG_FIN MSG_MAXIOVLEN MSG_MCAST MSG_NOSIGNAL MSG_OOB MSG_PEEK MSG_PROXY MSG_RST MSG_SYN
      MSG_TRUNC MSG_URG MSG_WAITALL MSG_WIRE PF_802 PF_AAL PF_APPLETALK PF_CCITT PF_CHAOS PF_CTF PF_DATAKIT
      PF_DECnet PF_DLI PF_ECMA PF_GOSIP PF_HYLINK PF_IMPLINK PF_INET PF_INET6 PF_ISO PF_KEY PF_LAST PF_LAT PF_LINK
      PF_MAX PF_NBS PF_NIT PF_NS PF_OSI PF_OSINET PF_PUP PF_ROUTE PF_SNA PF_UNIX PF_UNSPEC PF_USER PF_WAN PF_X25
      SCM_CONNECT SCM_CREDENTIALS SCM_CREDS SCM_RIGHTS SCM_TIMESTAMP SHUT_RD SHUT_RDWR SHUT_WR SOCK_DGRAM SOCK_RAW
      SOCK_RDM SOCK_SEQPACKET SOCK_STREAM SOL_SOCKET SOMAXCONN SO_ACCEPTCONN SO_ATTACH_FILTER SO_BACKLOG
      SO_BROADCAST SO_CHAMELEON SO_DEBUG SO_DETACH_FILTER SO_DGRAM_ERRIND SO_DOMAIN SO_DONTLINGER SO_DONTROUTE
      SO_ERROR SO_FAMILY SO_KEEPALIVE SO_LINGER SO_OOBINLINE SO_PASSCRED SO_PASSIFNAME SO_PEERCRED SO_PROTOCOL
      SO_PROTOTYPE SO_RCVBUF SO_RCVLOWAT SO_RCVTIMEO SO_REUSEADDR SO_REUSEPORT SO_SECURITY_AUTHENTICATION
      SO_SECURITY_ENCRYPTION_NETWORK SO_SECURITY_ENCRYPTION_TRANSPORT SO_SNDBUF SO_SNDLOWAT SO_SNDTIMEO SO_STATE
      SO_TYPE SO_USELOOPBACK SO_XOPEN SO_XSE UIO_MAXIOV inet_aton inet_ntoa pack_sockaddr_in pack_sockaddr_in6
      pack_sockaddr_un sockaddr_family sockaddr_in sockaddr_in6 sockaddr_un unpack_sockaddr_in unpack_sockaddr_in6
      unpack_sockaddr_un`,
  },
  'IO::Uncompress::Gunzip': { version: '2.106', ':all': '$GunzipError gunzip' },
  'IPC::Open2': { version: '1.06', ':DEFAULT': 'open2' },
  'IPC::Open3': { version: '1.22', ':DEFAULT': 'open3' },
  JSON: { version: '4.10', ':DEFAULT': 'decode_json encode_json from_json jsonToObj objToJson to_json' },
  'JSON::MaybeXS': {
    version: '1.004004',
    ':DEFAULT': 'JSON decode_json encode_json',
    ':all': ':DEFAULT is_bool',
    ':legacy': ':all from_json to_json',
  },
  'JSON::PP': { version: '4.07', ':DEFAULT': 'decode_json encode_json from_json to_json' },
  'JSON::XS': { version: '4.04', ':DEFAULT': 'decode_json encode_json' },
  'LWP::MediaTypes': {
    version: '6.04',
    ':DEFAULT': 'guess_media_type media_suffix',
    untagged: 'add_encoding add_type read_media_types',
  },
  'LWP::Simple': {
    version: '6.68',
    ':DEFAULT': `
      RC_ACCEPTED RC_ALREADY_REPORTED RC_BAD_GATEWAY RC_BAD_REQUEST RC_BANDWIDTH_LIMIT_EXCEEDED RC_CONFLICT
      RC_CONTINUE RC_CREATED RC_EARLY_HINTS RC_EXPECTATION_FAILED RC_FAILED_DEPENDENCY RC_FORBIDDEN RC_FOUND
      RC_GATEWAY_TIMEOUT RC_GONE RC_HTTP_VERSION_NOT_SUPPORTED RC_IM_USED RC_INSUFFICIENT_STORAGE
      RC_INTERNAL_SERVER_ERROR RC_I_AM_A_TEAPOT RC_LENGTH_REQUIRED RC_LOCKED RC_LOOP_DETECTED RC_METHOD_NOT_ALLOWED
      RC_MISDIRECTED_REQUEST RC_MOVED_PERMANENTLY RC_MOVED_TEMPORARILY RC_MULTIPLE_CHOICES RC_MULTI_STATUS
      RC_NETWORK_AUTHENTICATION_REQUIRED RC_NON_AUTHORITATIVE_INFORMATION RC_NOT_ACCEPTABLE RC_NOT_EXTENDED
      RC_NOT_FOUND RC_NOT_IMPLEMENTED RC_NOT_MODIFIED RC_NO_CODE RC_NO_CONTENT RC_OK RC_PARTIAL_CONTENT
      RC_PAYLOAD_TOO_LARGE RC_PAYMENT_REQUIRED RC_PERMANENT_REDIRECT RC_PRECONDITION_FAILED RC_PRECONDITION_REQUIRED
      RC_PROCESSING RC_PROXY_AUTHENTICATION_REQUIRED RC_RANGE_NOT_SATISFIABLE RC_REQUEST_ENTITY_TOO_LARGE
      RC_REQUEST_HEADER_FIELDS_TOO_LARGE RC_REQUEST_RANGE_NOT_SATISFIABLE RC_REQUEST_TIMEOUT
      RC_REQUEST_URI_TOO_LARGE RC_RESET_CONTENT RC_RETRY_WITH RC_SEE_OTHER RC_SERVICE_UNAVAILABLE
      RC_SWITCHING_PROTOCOLS RC_TEMPORARY_REDIRECT RC_TOO_EARLY RC_TOO_MANY_REQUESTS RC_UNAUTHORIZED
      RC_UNAVAILABLE_FOR_LEGAL_REASONS RC_UNORDERED_COLLECTION RC_UNPROCESSABLE_ENTITY RC_UNSUPPORTED_MEDIA_TYPE
      RC_UPGRADE_REQUIRED RC_URI_TOO_LONG RC_USE_PROXY RC_VARIANT_ALSO_NEGOTIATES get getprint getstore head
      is_error is_info is_redirect is_success mirror status_message`,
    untagged: '$ua',
  },
  'List::AllUtils': {
    version: '0.19',
    ':all': `
      after after_incl all all_u any any_u apply before before_incl bsearch bsearch_index bsearchidx bundle_by
      count_by distinct each_array each_arrayref extract_by extract_first_by false first first_index first_result
      first_value firstidx firstres firstval head indexes insert_after insert_after_string last_index last_result
      last_value lastidx lastres lastval max max_by maxstr mesh mesh_longest mesh_shortest min min_by minmax
      minmax_by minstr mode natatime nmax_by nmin_by nminmax_by none none_u notall notall_u nsort_by one one_u
      only_index only_result only_value onlyidx onlyres onlyval pairfirst pairgrep pairkeys pairmap pairs pairvalues
      pairwise part partition_by product reduce reductions rev_nsort_by rev_sort_by sample shuffle singleton sort_by
      sum sum0 tail true uniq uniq_by uniqint uniqnum uniqstr unpairs unzip_by weighted_shuffle_by zip zip_by
      zip_longest zip_shortest`,
  },
  'List::MoreUtils': {
    version: '0.430',
    ':like_0.22': `
      _XScompiled after after_incl all any apply before before_incl each_array each_arrayref false first_index
      first_value firstidx firstval indexes insert_after insert_after_string last_index last_value lastidx lastval
      mesh minmax natatime none notall pairwise part true uniq zip`,
    ':like_0.24': ':like_0.22 bsearch',
    ':like_0.33': ':like_0.22 distinct nsort_by sort_by',
    ':all': `
      :like_0.33 all_u any_u arrayify binsert bremove bsearch bsearch_index bsearch_insert bsearch_remove bsearchidx
      duplicates equal_range first_result firstres frequency last_result lastres listcmp lower_bound minmaxstr mode
      none_u notall_u occurrences one one_u only_index only_result only_value onlyidx onlyres onlyval qsort reduce_0
      reduce_1 reduce_u samples singleton slide slideatatime upper_bound zip6 zip_unflatten`,
  },
  'List::SomeUtils': {
    version: '0.59',
    ':all': `
      after after_incl all all_u any any_u apply before before_incl bsearch bsearch_index bsearchidx distinct
      each_array each_arrayref false first_index first_result first_value firstidx firstres firstval indexes
      insert_after insert_after_string last_index last_result last_value lastidx lastres lastval mesh minmax mode
      natatime none none_u notall notall_u nsort_by one one_u only_index only_result only_value onlyidx onlyres
      onlyval pairwise part singleton sort_by true uniq zip`,
  },
  'List::Util': {
    version: '1.62',
    untagged: `
      all any first head max maxstr mesh mesh_longest mesh_shortest min minstr none notall pairfirst pairgrep
      pairkeys pairmap pairs pairvalues product reduce reductions sample shuffle sum sum0 tail uniq uniqint uniqnum
      uniqstr unpairs zip zip_longest zip_shortest`,
  },
  'List::UtilsBy': {
    version: '0.12',
    untagged: `
      bundle_by count_by extract_by extract_first_by max_by min_by minmax_by nmax_by nmin_by nminmax_by nsort_by
      partition_by rev_nsort_by rev_sort_by sort_by uniq_by unzip_by weighted_shuffle_by zip_by`,
  },
  'MIME::Base64': {
    version: '3.16',
    ':DEFAULT': 'decode_base64 encode_base64',
    untagged: 'decode_base64url decoded_base64_length encode_base64url encoded_base64_length',
  },
  'MIME::QuotedPrint': { version: '3.16', ':DEFAULT': 'decode_qp encode_qp' },
  'Math::BigFloat': { version: '1.999830', untagged: 'bpi' },
  'Math::BigInt': { version: '1.999830', untagged: 'bgcd blcm objectify' },
  'Math::Trig': {
    version: '1.23',
    ':pi': 'pi pi2 pi4 pip2 pip4',
    ':great_circle': `
      great_circle_bearing great_circle_destination great_circle_direction great_circle_distance
      great_circle_midpoint great_circle_waypoint`,
    ':radial': `
      cartesian_to_cylindrical cartesian_to_spherical cylindrical_to_cartesian cylindrical_to_spherical
      spherical_to_cartesian spherical_to_cylindrical`,
    ':DEFAULT': `
      acos acos_real acosec acosech acosh acot acotan acotanh acoth acsc acsch asec asech asin asin_real asinh atan
      atanh cosec cosech cosh cot cotan cotanh coth csc csch deg2grad deg2rad grad2deg grad2rad pi rad2deg rad2grad
      sec sech sinh tan tanh`,
    untagged: 'Inf',
  },
  Memoize: { version: '1.03_01', ':DEFAULT': 'memoize', untagged: 'flush_cache unmemoize' },
  'Modern::Perl': { version: '1.20230106', pragmas: 'strict warnings' },
  Moo: { version: '2.005005', ':DEFAULT': 'after around before extends has with', pragmas: 'strict warnings' },
  'Moo::Role': {
    version: '2.005005',
    ':DEFAULT': 'after around before has meta requires with',
    pragmas: 'strict warnings',
  },
  Moose: {
    version: '2.2203',
    ':DEFAULT': 'after around augment before blessed confess extends has inner meta override super with',
    pragmas: 'strict warnings',
  },
  'Moose::Role': {
    version: '2.2203',
    ':DEFAULT':
      'after around augment before blessed confess excludes extends has inner meta override requires super with',
    pragmas: 'strict warnings',
  },
  'Net::Cmd': { version: '3.14', ':DEFAULT': 'CMD_ERROR CMD_INFO CMD_MORE CMD_OK CMD_PENDING CMD_REJECT' },
  POSIX: {
    version: '2.03',
    ':sys_utsname_h': 'uname',
    ':assert_h': 'NDEBUG assert',
    ':stddef_h': 'NULL offsetof',
    ':sys_resource_h': 'PRIO_PGRP PRIO_PROCESS PRIO_USER',
    ':nan_payload': 'getpayload issignaling setpayload setpayloadsig',
    ':setjmp_h': 'longjmp setjmp siglongjmp sigsetjmp',
    ':fenv_h': 'FE_DOWNWARD FE_TONEAREST FE_TOWARDZERO FE_UPWARD fegetround fesetround',
    ':sys_socket_h': 'MSG_CTRUNC MSG_DONTROUTE MSG_EOR MSG_OOB MSG_PEEK MSG_TRUNC MSG_WAITALL',
    ':sys_wait_h': 'WEXITSTATUS WIFEXITED WIFSIGNALED WIFSTOPPED WNOHANG WSTOPSIG WTERMSIG WUNTRACED',
    ':netdb_h': `
      EAI_AGAIN EAI_BADFLAGS EAI_FAIL EAI_FAMILY EAI_MEMORY EAI_NONAME EAI_OVERFLOW EAI_SERVICE EAI_SOCKTYPE
      EAI_SYSTEM`,
    ':time_h': 'CLK_TCK CLOCKS_PER_SEC NULL asctime clock ctime difftime mktime strftime tzname tzset',
    ':locale_h': `
      LC_ADDRESS LC_ALL LC_COLLATE LC_CTYPE LC_IDENTIFICATION LC_MEASUREMENT LC_MESSAGES LC_MONETARY LC_NUMERIC
      LC_PAPER LC_SYNTAX LC_TELEPHONE LC_TIME LC_TOD NULL localeconv setlocale`,
    ':sys_stat_h': `
      S_IRGRP S_IROTH S_IRUSR S_IRWXG S_IRWXO S_IRWXU S_ISBLK S_ISCHR S_ISDIR S_ISFIFO S_ISGID S_ISREG S_ISUID
      S_IWGRP S_IWOTH S_IWUSR S_IXGRP S_IXOTH S_IXUSR fstat mkfifo`,
    ':string_h': `
      NULL memchr memcmp memcpy memmove memset strcat strchr strcmp strcoll strcpy strcspn strerror strlen strncat
      strncmp strncpy strpbrk strrchr strspn strstr strtok strxfrm`,
    ':stdlib_h': `
      EXIT_FAILURE EXIT_SUCCESS MB_CUR_MAX NULL RAND_MAX abort atexit atof atoi atol bsearch calloc div free getenv
      labs ldiv malloc mblen mbstowcs mbtowc qsort realloc strtod strtol strtoul wcstombs wctomb`,
    ':float_h': `
      DBL_DIG DBL_EPSILON DBL_MANT_DIG DBL_MAX DBL_MAX_10_EXP DBL_MAX_EXP DBL_MIN DBL_MIN_10_EXP DBL_MIN_EXP FLT_DIG
      FLT_EPSILON FLT_MANT_DIG FLT_MAX FLT_MAX_10_EXP FLT_MAX_EXP FLT_MIN FLT_MIN_10_EXP FLT_MIN_EXP FLT_RADIX
      FLT_ROUNDS LDBL_DIG LDBL_EPSILON LDBL_MANT_DIG LDBL_MAX LDBL_MAX_10_EXP LDBL_MAX_EXP LDBL_MIN LDBL_MIN_10_EXP
      LDBL_MIN_EXP`,
    ':stdlib_h_c99': ':stdlib_h strtold',
    ':math_h': `
      FP_ILOGB0 FP_ILOGBNAN FP_INFINITE FP_NAN FP_NORMAL FP_SUBNORMAL FP_ZERO HUGE_VAL INFINITY M_1_PI M_2_PI
      M_2_SQRTPI M_E M_LN10 M_LN2 M_LOG10E M_LOG2E M_PI M_PI_2 M_PI_4 M_SQRT1_2 M_SQRT2 NAN acos asin atan ceil cosh
      fabs floor fmod frexp ldexp log10 modf pow sinh tan tanh`,
    ':signal_h_si_code': `
      BUS_ADRALN BUS_ADRERR BUS_OBJERR CLD_CONTINUED CLD_DUMPED CLD_EXITED CLD_KILLED CLD_STOPPED CLD_TRAPPED
      FPE_FLTDIV FPE_FLTINV FPE_FLTOVF FPE_FLTRES FPE_FLTSUB FPE_FLTUND FPE_INTDIV FPE_INTOVF ILL_BADSTK ILL_COPROC
      ILL_ILLADR ILL_ILLOPC ILL_ILLOPN ILL_ILLTRP ILL_PRVOPC ILL_PRVREG POLL_ERR POLL_HUP POLL_IN POLL_MSG POLL_OUT
      POLL_PRI SEGV_ACCERR SEGV_MAPERR SI_ASYNCIO SI_MESGQ SI_QUEUE SI_TIMER SI_USER TRAP_BRKPT TRAP_TRACE`,
    ':fcntl_h': `
      FD_CLOEXEC F_DUPFD F_GETFD F_GETFL F_GETLK F_RDLCK F_SETFD F_SETFL F_SETLK F_SETLKW F_UNLCK F_WRLCK O_ACCMODE
      O_APPEND O_CREAT O_EXCL O_NOCTTY O_NONBLOCK O_RDONLY O_RDWR O_TRUNC O_WRONLY SEEK_CUR SEEK_END SEEK_SET
      S_IRGRP S_IROTH S_IRUSR S_IRWXG S_IRWXO S_IRWXU S_ISBLK S_ISCHR S_ISDIR S_ISFIFO S_ISGID S_ISREG S_ISUID
      S_IWGRP S_IWOTH S_IWUSR creat`,
    ':limits_h': `
      ARG_MAX CHAR_BIT CHAR_MAX CHAR_MIN CHILD_MAX INT_MAX INT_MIN LINK_MAX LONG_MAX LONG_MIN MAX_CANON MAX_INPUT
      MB_LEN_MAX NAME_MAX NGROUPS_MAX OPEN_MAX PATH_MAX PIPE_BUF SCHAR_MAX SCHAR_MIN SHRT_MAX SHRT_MIN SSIZE_MAX
      STREAM_MAX TZNAME_MAX UCHAR_MAX UINT_MAX ULONG_MAX USHRT_MAX _POSIX_ARG_MAX _POSIX_CHILD_MAX _POSIX_LINK_MAX
      _POSIX_MAX_CANON _POSIX_MAX_INPUT _POSIX_NAME_MAX _POSIX_NGROUPS_MAX _POSIX_OPEN_MAX _POSIX_PATH_MAX
      _POSIX_PIPE_BUF _POSIX_SSIZE_MAX _POSIX_STREAM_MAX _POSIX_TZNAME_MAX`,
    ':signal_h': `
      %SIGRT SA_NOCLDSTOP SA_NOCLDWAIT SA_NODEFER SA_ONSTACK SA_RESETHAND SA_RESTART SA_SIGINFO SIGABRT SIGALRM
      SIGBUS SIGCHLD SIGCONT SIGFPE SIGHUP SIGILL SIGINT SIGKILL SIGPIPE SIGPOLL SIGPROF SIGQUIT SIGRTMAX SIGRTMIN
      SIGSEGV SIGSTOP SIGSYS SIGTERM SIGTRAP SIGTSTP SIGTTIN SIGTTOU SIGURG SIGUSR1 SIGUSR2 SIGVTALRM SIGXCPU
      SIGXFSZ SIG_BLOCK SIG_DFL SIG_ERR SIG_IGN SIG_SETMASK SIG_UNBLOCK raise sigaction signal sigpending
      sigprocmask sigsuspend`,
    ':stdio_h': `
      BUFSIZ EOF FILENAME_MAX L_ctermid L_cuserid NULL SEEK_CUR SEEK_END SEEK_SET STREAM_MAX TMP_MAX clearerr fclose
      fdopen feof ferror fflush fgetc fgetpos fgets fopen fprintf fputc fputs fread freopen fscanf fseek fsetpos
      ftell fwrite getchar gets perror putc putchar puts remove rewind scanf setbuf setvbuf sscanf stderr stdin
      stdout tmpfile tmpnam ungetc vfprintf vprintf vsprintf`,
    ':unistd_h': `
      F_OK NULL R_OK SEEK_CUR SEEK_END SEEK_SET STDERR_FILENO STDIN_FILENO STDOUT_FILENO W_OK X_OK
      _PC_CHOWN_RESTRICTED _PC_LINK_MAX _PC_MAX_CANON _PC_MAX_INPUT _PC_NAME_MAX _PC_NO_TRUNC _PC_PATH_MAX
      _PC_PIPE_BUF _PC_VDISABLE _POSIX_CHOWN_RESTRICTED _POSIX_JOB_CONTROL _POSIX_NO_TRUNC _POSIX_SAVED_IDS
      _POSIX_VDISABLE _POSIX_VERSION _SC_ARG_MAX _SC_CHILD_MAX _SC_CLK_TCK _SC_JOB_CONTROL _SC_NGROUPS_MAX
      _SC_OPEN_MAX _SC_PAGESIZE _SC_SAVED_IDS _SC_STREAM_MAX _SC_TZNAME_MAX _SC_VERSION _exit access ctermid cuserid
      dup dup2 execl execle execlp execv execve execvp fpathconf fsync getcwd getegid geteuid getgid getgroups
      getpid getuid isatty lseek pathconf pause setgid setpgid setsid setuid sysconf tcgetpgrp tcsetpgrp ttyname`,
    ':termios_h': `
      B0 B110 B1200 B134 B150 B1800 B19200 B200 B2400 B300 B38400 B4800 B50 B600 B75 B9600 BRKINT CLOCAL CREAD CS5
      CS6 CS7 CS8 CSIZE CSTOPB ECHO ECHOE ECHOK ECHONL HUPCL ICANON ICRNL IEXTEN IGNBRK IGNCR IGNPAR INLCR INPCK
      ISIG ISTRIP IXOFF IXON NCCS NOFLSH OPOST PARENB PARMRK PARODD TCIFLUSH TCIOFF TCIOFLUSH TCION TCOFLUSH TCOOFF
      TCOON TCSADRAIN TCSAFLUSH TCSANOW TOSTOP VEOF VEOL VERASE VINTR VKILL VMIN VQUIT VSTART VSTOP VSUSP VTIME
      cfgetispeed cfgetospeed cfsetispeed cfsetospeed tcdrain tcflow tcflush tcgetattr tcsendbreak tcsetattr`,
    ':math_h_c99': `
      :math_h Inf NaN acosh asinh atanh cbrt copysign erf erfc exp2 expm1 fdim fma fmax fmin fpclassify hypot ilogb
      isfinite isgreater isgreaterequal isinf isless islessequal islessgreater isnan isnormal isunordered j0 j1 jn
      lgamma log1p log2 logb lrint lround nan nearbyint nextafter nexttoward remainder remquo rint round scalbn
      signbit tgamma trunc y0 y1 yn`,
    ':errno_h': `
      E2BIG EACCES EADDRINUSE EADDRNOTAVAIL EAFNOSUPPORT EAGAIN EALREADY EBADF EBADMSG EBUSY ECANCELED ECHILD
      ECONNABORTED ECONNREFUSED ECONNRESET EDEADLK EDESTADDRREQ EDOM EDQUOT EEXIST EFAULT EFBIG EHOSTDOWN
      EHOSTUNREACH EIDRM EILSEQ EINPROGRESS EINTR EINVAL EIO EISCONN EISDIR ELOOP EMFILE EMLINK EMSGSIZE
      ENAMETOOLONG ENETDOWN ENETRESET ENETUNREACH ENFILE ENOBUFS ENODATA ENODEV ENOENT ENOEXEC ENOLCK ENOLINK ENOMEM
      ENOMSG ENOPROTOOPT ENOSPC ENOSR ENOSTR ENOSYS ENOTBLK ENOTCONN ENOTDIR ENOTEMPTY ENOTRECOVERABLE ENOTSOCK
      ENOTSUP ENOTTY ENXIO EOPNOTSUPP EOTHER EOVERFLOW EOWNERDEAD EPERM EPFNOSUPPORT EPIPE EPROCLIM EPROTO
      EPROTONOSUPPORT EPROTOTYPE ERANGE EREMOTE ERESTART EROFS ESHUTDOWN ESOCKTNOSUPPORT ESPIPE ESRCH ESTALE ETIME
      ETIMEDOUT ETOOMANYREFS ETXTBSY EUSERS EWOULDBLOCK EXDEV errno`,
    ':DEFAULT': `
      :errno_h :termios_h :unistd_h :stdio_h :signal_h :limits_h :fcntl_h :math_h :float_h :stdlib_h :string_h
      :sys_stat_h :locale_h :time_h :sys_wait_h :setjmp_h NDEBUG assert offsetof uname`,
    untagged: `
      L_tmpnam abs alarm atan2 chdir chmod chown close closedir cos exit exp fcntl fileno fork getc getgrgid
      getgrnam getlogin getpgrp getppid getpwnam getpwuid gmtime kill lchown link localtime log mkdir nice open
      opendir pipe printf rand read readdir rename rewinddir rmdir sin sleep sprintf sqrt srand stat system time
      times umask unlink utime wait waitpid write`,
  },
  'Pod::Usage': { version: '2.01', ':DEFAULT': 'pod2usage' },
  Readonly: { version: '2.05', ':DEFAULT': 'Readonly', untagged: 'Array Array1 Hash Hash1 Scalar Scalar1' },
  'Role::Tiny': { version: '2.002004', ':DEFAULT': 'after around before requires with', pragmas: 'strict warnings' },
  SDBM_File: { version: '1.15', untagged: 'DIRFEXT PAGFEXT PAIRMAX' },
  'Scalar::Util': {
    version: '1.62',
    untagged: `
      blessed dualvar isdual isvstring isweak looks_like_number openhandle readonly refaddr reftype set_prototype
      tainted unweaken weaken`,
  },
  Socket: {
    version: '2.033',
    ':crlf': '$CR $CRLF $LF CR CRLF LF',
    ':addrinfo': `
      AI_ADDRCONFIG AI_ALL AI_CANONIDN AI_CANONNAME AI_IDN AI_IDN_ALLOW_UNASSIGNED AI_IDN_USE_STD3_ASCII_RULES
      AI_NUMERICHOST AI_NUMERICSERV AI_PASSIVE AI_V4MAPPED EAI_ADDRFAMILY EAI_AGAIN EAI_BADFLAGS EAI_BADHINTS
      EAI_FAIL EAI_FAMILY EAI_NODATA EAI_NONAME EAI_PROTOCOL EAI_SERVICE EAI_SOCKTYPE EAI_SYSTEM NI_DGRAM NI_IDN
      NI_IDN_ALLOW_UNASSIGNED NI_IDN_USE_STD3_ASCII_RULES NI_NAMEREQD NI_NOFQDN NI_NUMERICHOST NI_NUMERICSERV
      NIx_NOHOST NIx_NOSERV getaddrinfo getnameinfo`,
    ':DEFAULT': `
      AF_802 AF_AAL AF_APPLETALK AF_CCITT AF_CHAOS AF_CTF AF_DATAKIT AF_DECnet AF_DLI AF_ECMA AF_GOSIP AF_HYLINK
      AF_IMPLINK AF_INET AF_INET6 AF_ISO AF_KEY AF_LAST AF_LAT AF_LINK AF_MAX AF_NBS AF_NIT AF_NS AF_OSI AF_OSINET
      AF_PUP AF_ROUTE AF_SNA AF_UNIX AF_UNSPEC AF_USER AF_WAN AF_X25 INADDR_ANY INADDR_BROADCAST INADDR_LOOPBACK
      INADDR_NONE IOV_MAX IP_HDRINCL IP_OPTIONS IP_RECVOPTS IP_RECVRETOPTS IP_RETOPTS IP_TOS IP_TTL MSG_BCAST
      MSG_BTAG MSG_CTLFLAGS MSG_CTLIGNORE MSG_CTRUNC MSG_DONTROUTE MSG_DONTWAIT MSG_EOF MSG_EOR MSG_ERRQUEUE
      MSG_ETAG MSG_FASTOPEN MSG_FIN MSG_MAXIOVLEN MSG_MCAST MSG_NOSIGNAL MSG_OOB MSG_PEEK MSG_PROXY MSG_RST MSG_SYN
      MSG_TRUNC MSG_URG MSG_WAITALL MSG_WIRE PF_802 PF_AAL PF_APPLETALK PF_CCITT PF_CHAOS PF_CTF PF_DATAKIT
      PF_DECnet PF_DLI PF_ECMA PF_GOSIP PF_HYLINK PF_IMPLINK PF_INET PF_INET6 PF_ISO PF_KEY PF_LAST PF_LAT PF_LINK
      PF_MAX PF_NBS PF_NIT PF_NS PF_OSI PF_OSINET PF_PUP PF_ROUTE PF_SNA PF_UNIX PF_UNSPEC PF_USER PF_WAN PF_X25
      SCM_CONNECT SCM_CREDENTIALS SCM_CREDS SCM_RIGHTS SCM_TIMESTAMP SHUT_RD SHUT_RDWR SHUT_WR SOCK_DGRAM SOCK_RAW
      SOCK_RDM SOCK_SEQPACKET SOCK_STREAM SOL_SOCKET SOMAXCONN SO_ACCEPTCONN SO_ATTACH_FILTER SO_BACKLOG
      SO_BROADCAST SO_CHAMELEON SO_DEBUG SO_DETACH_FILTER SO_DGRAM_ERRIND SO_DOMAIN SO_DONTLINGER SO_DONTROUTE
      SO_ERROR SO_FAMILY SO_KEEPALIVE SO_LINGER SO_OOBINLINE SO_PASSCRED SO_PASSIFNAME SO_PEERCRED SO_PROTOCOL
      SO_PROTOTYPE SO_RCVBUF SO_RCVLOWAT SO_RCVTIMEO SO_REUSEADDR SO_REUSEPORT SO_SECURITY_AUTHENTICATION
      SO_SECURITY_ENCRYPTION_NETWORK SO_SECURITY_ENCRYPTION_TRANSPORT SO_SNDBUF SO_SNDLOWAT SO_SNDTIMEO SO_STATE
      SO_TYPE SO_USELOOPBACK SO_XOPEN SO_XSE UIO_MAXIOV inet_aton inet_ntoa pack_sockaddr_in pack_sockaddr_in6
      pack_sockaddr_un sockaddr_family sockaddr_in sockaddr_in6 sockaddr_un unpack_sockaddr_in unpack_sockaddr_in6
      unpack_sockaddr_un`,
    ':all': `
      :DEFAULT :addrinfo :crlf IN6ADDR_ANY IN6ADDR_LOOPBACK IPPROTO_AH IPPROTO_ESP IPPROTO_GRE IPPROTO_ICMP
      IPPROTO_ICMPV6 IPPROTO_IGMP IPPROTO_IP IPPROTO_IPV6 IPPROTO_RAW IPPROTO_SCTP IPPROTO_TCP IPPROTO_UDP
      IPTOS_LOWDELAY IPTOS_MINCOST IPTOS_RELIABILITY IPTOS_THROUGHPUT IPV6_ADDRFROM IPV6_ADD_MEMBERSHIP
      IPV6_DROP_MEMBERSHIP IPV6_JOIN_GROUP IPV6_LEAVE_GROUP IPV6_MTU IPV6_MTU_DISCOVER IPV6_MULTICAST_HOPS
      IPV6_MULTICAST_IF IPV6_MULTICAST_LOOP IPV6_RECVERR IPV6_ROUTER_ALERT IPV6_UNICAST_HOPS IPV6_V6ONLY
      IP_ADD_MEMBERSHIP IP_ADD_SOURCE_MEMBERSHIP IP_BIND_ADDRESS_NO_PORT IP_DROP_MEMBERSHIP
      IP_DROP_SOURCE_MEMBERSHIP IP_FREEBIND IP_MTU IP_MTU_DISCOVER IP_MULTICAST_ALL IP_MULTICAST_IF
      IP_MULTICAST_LOOP IP_MULTICAST_TTL IP_NODEFRAG IP_PMTUDISC_DO IP_PMTUDISC_DONT IP_PMTUDISC_PROBE
      IP_PMTUDISC_WANT IP_RECVERR IP_TRANSPARENT SOCK_CLOEXEC SOCK_NONBLOCK SO_LOCK_FILTER SO_RCVBUFFORCE
      SO_SNDBUFFORCE TCP_CONGESTION TCP_CONNECTIONTIMEOUT TCP_CORK TCP_DEFER_ACCEPT TCP_FASTOPEN TCP_INFO
      TCP_INIT_CWND TCP_KEEPALIVE TCP_KEEPCNT TCP_KEEPIDLE TCP_KEEPINTVL TCP_LINGER2 TCP_MAXRT TCP_MAXSEG TCP_MD5SIG
      TCP_NODELAY TCP_NOOPT TCP_NOPUSH TCP_QUICKACK TCP_SACK_ENABLE TCP_STDURG TCP_SYNCNT TCP_USER_TIMEOUT
      TCP_WINDOW_CLAMP inet_ntop inet_pton pack_ip_mreq pack_ip_mreq_source pack_ipv6_mreq unpack_ip_mreq
      unpack_ip_mreq_source unpack_ipv6_mreq`,
  },
  Storable: {
    version: '3.26',
    ':DEFAULT': 'retrieve store',
    untagged: `
      BLESS_OK FLAGS_COMPAT TIE_OK dclone fd_retrieve file_magic freeze lock_nstore lock_retrieve lock_store nfreeze
      nstore nstore_fd read_magic retrieve_fd stack_depth stack_depth_hash store_fd thaw`,
  },
  'Sub::Util': { version: '1.62', untagged: 'prototype set_prototype set_subname subname' },
  Symbol: {
    version: '1.09',
    ':DEFAULT': 'gensym qualify qualify_to_ref ungensym',
    untagged: 'delete_package geniosym',
  },
  'Sys::Hostname': { version: '1.24', ':DEFAULT': 'hostname' },
  'Sys::Syslog': {
    version: '0.36',
    ':extended': 'setlogsock',
    ':standard': 'closelog openlog setlogmask syslog',
    ':DEFAULT': ':standard',
    ':macros': `
      LOG_ALERT LOG_AUDIT LOG_AUTH LOG_AUTHPRIV LOG_CONS LOG_CONSOLE LOG_CRIT LOG_CRON LOG_DAEMON LOG_DEBUG
      LOG_EMERG LOG_ERR LOG_FACMASK LOG_FTP LOG_INFO LOG_INSTALL LOG_KERN LOG_LAUNCHD LOG_LFMT LOG_LOCAL0 LOG_LOCAL1
      LOG_LOCAL2 LOG_LOCAL3 LOG_LOCAL4 LOG_LOCAL5 LOG_LOCAL6 LOG_LOCAL7 LOG_LPR LOG_MAIL LOG_MASK LOG_NDELAY
      LOG_NETINFO LOG_NEWS LOG_NFACILITIES LOG_NOTICE LOG_NOWAIT LOG_NTP LOG_ODELAY LOG_PERROR LOG_PID LOG_PRIMASK
      LOG_RAS LOG_REMOTEAUTH LOG_SECURITY LOG_SYSLOG LOG_UPTO LOG_USER LOG_UUCP LOG_WARNING`,
  },
  'Term::ANSIColor': {
    version: '5.01',
    ':DEFAULT': 'color colored',
    ':constants': `
      BLACK BLINK BLUE BOLD BRIGHT_BLACK BRIGHT_BLUE BRIGHT_CYAN BRIGHT_GREEN BRIGHT_MAGENTA BRIGHT_RED BRIGHT_WHITE
      BRIGHT_YELLOW CLEAR CONCEALED CYAN DARK FAINT GREEN ITALIC MAGENTA ON_BLACK ON_BLUE ON_BRIGHT_BLACK
      ON_BRIGHT_BLUE ON_BRIGHT_CYAN ON_BRIGHT_GREEN ON_BRIGHT_MAGENTA ON_BRIGHT_RED ON_BRIGHT_WHITE ON_BRIGHT_YELLOW
      ON_CYAN ON_GREEN ON_MAGENTA ON_RED ON_WHITE ON_YELLOW RED RESET REVERSE UNDERLINE UNDERSCORE WHITE YELLOW`,
    ':pushpop': ':constants LOCALCOLOR POPCOLOR PUSHCOLOR',
    ':constants256': `
      ANSI0 ANSI1 ANSI10 ANSI100 ANSI101 ANSI102 ANSI103 ANSI104 ANSI105 ANSI106 ANSI107 ANSI108 ANSI109 ANSI11
      ANSI110 ANSI111 ANSI112 ANSI113 ANSI114 ANSI115 ANSI116 ANSI117 ANSI118 ANSI119 ANSI12 ANSI120 ANSI121 ANSI122
      ANSI123 ANSI124 ANSI125 ANSI126 ANSI127 ANSI128 ANSI129 ANSI13 ANSI130 ANSI131 ANSI132 ANSI133 ANSI134 ANSI135
      ANSI136 ANSI137 ANSI138 ANSI139 ANSI14 ANSI140 ANSI141 ANSI142 ANSI143 ANSI144 ANSI145 ANSI146 ANSI147 ANSI148
      ANSI149 ANSI15 ANSI150 ANSI151 ANSI152 ANSI153 ANSI154 ANSI155 ANSI156 ANSI157 ANSI158 ANSI159 ANSI16 ANSI160
      ANSI161 ANSI162 ANSI163 ANSI164 ANSI165 ANSI166 ANSI167 ANSI168 ANSI169 ANSI17 ANSI170 ANSI171 ANSI172 ANSI173
      ANSI174 ANSI175 ANSI176 ANSI177 ANSI178 ANSI179 ANSI18 ANSI180 ANSI181 ANSI182 ANSI183 ANSI184 ANSI185 ANSI186
      ANSI187 ANSI188 ANSI189 ANSI19 ANSI190 ANSI191 ANSI192 ANSI193 ANSI194 ANSI195 ANSI196 ANSI197 ANSI198 ANSI199
      ANSI2 ANSI20 ANSI200 ANSI201 ANSI202 ANSI203 ANSI204 ANSI205 ANSI206 ANSI207 ANSI208 ANSI209 ANSI21 ANSI210
      ANSI211 ANSI212 ANSI213 ANSI214 ANSI215 ANSI216 ANSI217 ANSI218 ANSI219 ANSI22 ANSI220 ANSI221 ANSI222 ANSI223
      ANSI224 ANSI225 ANSI226 ANSI227 ANSI228 ANSI229 ANSI23 ANSI230 ANSI231 ANSI232 ANSI233 ANSI234 ANSI235 ANSI236
      ANSI237 ANSI238 ANSI239 ANSI24 ANSI240 ANSI241 ANSI242 ANSI243 ANSI244 ANSI245 ANSI246 ANSI247 ANSI248 ANSI249
      ANSI25 ANSI250 ANSI251 ANSI252 ANSI253 ANSI254 ANSI255 ANSI26 ANSI27 ANSI28 ANSI29 ANSI3 ANSI30 ANSI31 ANSI32
      ANSI33 ANSI34 ANSI35 ANSI36 ANSI37 ANSI38 ANSI39 ANSI4 ANSI40 ANSI41 ANSI42 ANSI43 ANSI44 ANSI45 ANSI46 ANSI47
      ANSI48 ANSI49 ANSI5 ANSI50 ANSI51 ANSI52 ANSI53 ANSI54 ANSI55 ANSI56 ANSI57 ANSI58 ANSI59 ANSI6 ANSI60 ANSI61
      ANSI62 ANSI63 ANSI64 ANSI65 ANSI66 ANSI67 ANSI68 ANSI69 ANSI7 ANSI70 ANSI71 ANSI72 ANSI73 ANSI74 ANSI75 ANSI76
      ANSI77 ANSI78 ANSI79 ANSI8 ANSI80 ANSI81 ANSI82 ANSI83 ANSI84 ANSI85 ANSI86 ANSI87 ANSI88 ANSI89 ANSI9 ANSI90
      ANSI91 ANSI92 ANSI93 ANSI94 ANSI95 ANSI96 ANSI97 ANSI98 ANSI99 GREY0 GREY1 GREY10 GREY11 GREY12 GREY13 GREY14
      GREY15 GREY16 GREY17 GREY18 GREY19 GREY2 GREY20 GREY21 GREY22 GREY23 GREY3 GREY4 GREY5 GREY6 GREY7 GREY8 GREY9
      ON_ANSI0 ON_ANSI1 ON_ANSI10 ON_ANSI100 ON_ANSI101 ON_ANSI102 ON_ANSI103 ON_ANSI104 ON_ANSI105 ON_ANSI106
      ON_ANSI107 ON_ANSI108 ON_ANSI109 ON_ANSI11 ON_ANSI110 ON_ANSI111 ON_ANSI112 ON_ANSI113 ON_ANSI114 ON_ANSI115
      ON_ANSI116 ON_ANSI117 ON_ANSI118 ON_ANSI119 ON_ANSI12 ON_ANSI120 ON_ANSI121 ON_ANSI122 ON_ANSI123 ON_ANSI124
      ON_ANSI125 ON_ANSI126 ON_ANSI127 ON_ANSI128 ON_ANSI129 ON_ANSI13 ON_ANSI130 ON_ANSI131 ON_ANSI132 ON_ANSI133
      ON_ANSI134 ON_ANSI135 ON_ANSI136 ON_ANSI137 ON_ANSI138 ON_ANSI139 ON_ANSI14 ON_ANSI140 ON_ANSI141 ON_ANSI142
      ON_ANSI143 ON_ANSI144 ON_ANSI145 ON_ANSI146 ON_ANSI147 ON_ANSI148 ON_ANSI149 ON_ANSI15 ON_ANSI150 ON_ANSI151
      ON_ANSI152 ON_ANSI153 ON_ANSI154 ON_ANSI155 ON_ANSI156 ON_ANSI157 ON_ANSI158 ON_ANSI159 ON_ANSI16 ON_ANSI160
      ON_ANSI161 ON_ANSI162 ON_ANSI163 ON_ANSI164 ON_ANSI165 ON_ANSI166 ON_ANSI167 ON_ANSI168 ON_ANSI169 ON_ANSI17
      ON_ANSI170 ON_ANSI171 ON_ANSI172 ON_ANSI173 ON_ANSI174 ON_ANSI175 ON_ANSI176 ON_ANSI177 ON_ANSI178 ON_ANSI179
      ON_ANSI18 ON_ANSI180 ON_ANSI181 ON_ANSI182 ON_ANSI183 ON_ANSI184 ON_ANSI185 ON_ANSI186 ON_ANSI187 ON_ANSI188
      ON_ANSI189 ON_ANSI19 ON_ANSI190 ON_ANSI191 ON_ANSI192 ON_ANSI193 ON_ANSI194 ON_ANSI195 ON_ANSI196 ON_ANSI197
      ON_ANSI198 ON_ANSI199 ON_ANSI2 ON_ANSI20 ON_ANSI200 ON_ANSI201 ON_ANSI202 ON_ANSI203 ON_ANSI204 ON_ANSI205
      ON_ANSI206 ON_ANSI207 ON_ANSI208 ON_ANSI209 ON_ANSI21 ON_ANSI210 ON_ANSI211 ON_ANSI212 ON_ANSI213 ON_ANSI214
      ON_ANSI215 ON_ANSI216 ON_ANSI217 ON_ANSI218 ON_ANSI219 ON_ANSI22 ON_ANSI220 ON_ANSI221 ON_ANSI222 ON_ANSI223
      ON_ANSI224 ON_ANSI225 ON_ANSI226 ON_ANSI227 ON_ANSI228 ON_ANSI229 ON_ANSI23 ON_ANSI230 ON_ANSI231 ON_ANSI232
      ON_ANSI233 ON_ANSI234 ON_ANSI235 ON_ANSI236 ON_ANSI237 ON_ANSI238 ON_ANSI239 ON_ANSI24 ON_ANSI240 ON_ANSI241
      ON_ANSI242 ON_ANSI243 ON_ANSI244 ON_ANSI245 ON_ANSI246 ON_ANSI247 ON_ANSI248 ON_ANSI249 ON_ANSI25 ON_ANSI250
      ON_ANSI251 ON_ANSI252 ON_ANSI253 ON_ANSI254 ON_ANSI255 ON_ANSI26 ON_ANSI27 ON_ANSI28 ON_ANSI29 ON_ANSI3
      ON_ANSI30 ON_ANSI31 ON_ANSI32 ON_ANSI33 ON_ANSI34 ON_ANSI35 ON_ANSI36 ON_ANSI37 ON_ANSI38 ON_ANSI39 ON_ANSI4
      ON_ANSI40 ON_ANSI41 ON_ANSI42 ON_ANSI43 ON_ANSI44 ON_ANSI45 ON_ANSI46 ON_ANSI47 ON_ANSI48 ON_ANSI49 ON_ANSI5
      ON_ANSI50 ON_ANSI51 ON_ANSI52 ON_ANSI53 ON_ANSI54 ON_ANSI55 ON_ANSI56 ON_ANSI57 ON_ANSI58 ON_ANSI59 ON_ANSI6
      ON_ANSI60 ON_ANSI61 ON_ANSI62 ON_ANSI63 ON_ANSI64 ON_ANSI65 ON_ANSI66 ON_ANSI67 ON_ANSI68 ON_ANSI69 ON_ANSI7
      ON_ANSI70 ON_ANSI71 ON_ANSI72 ON_ANSI73 ON_ANSI74 ON_ANSI75 ON_ANSI76 ON_ANSI77 ON_ANSI78 ON_ANSI79 ON_ANSI8
      ON_ANSI80 ON_ANSI81 ON_ANSI82 ON_ANSI83 ON_ANSI84 ON_ANSI85 ON_ANSI86 ON_ANSI87 ON_ANSI88 ON_ANSI89 ON_ANSI9
      ON_ANSI90 ON_ANSI91 ON_ANSI92 ON_ANSI93 ON_ANSI94 ON_ANSI95 ON_ANSI96 ON_ANSI97 ON_ANSI98 ON_ANSI99 ON_GREY0
      ON_GREY1 ON_GREY10 ON_GREY11 ON_GREY12 ON_GREY13 ON_GREY14 ON_GREY15 ON_GREY16 ON_GREY17 ON_GREY18 ON_GREY19
      ON_GREY2 ON_GREY20 ON_GREY21 ON_GREY22 ON_GREY23 ON_GREY3 ON_GREY4 ON_GREY5 ON_GREY6 ON_GREY7 ON_GREY8
      ON_GREY9 ON_RGB000 ON_RGB001 ON_RGB002 ON_RGB003 ON_RGB004 ON_RGB005 ON_RGB010 ON_RGB011 ON_RGB012 ON_RGB013
      ON_RGB014 ON_RGB015 ON_RGB020 ON_RGB021 ON_RGB022 ON_RGB023 ON_RGB024 ON_RGB025 ON_RGB030 ON_RGB031 ON_RGB032
      ON_RGB033 ON_RGB034 ON_RGB035 ON_RGB040 ON_RGB041 ON_RGB042 ON_RGB043 ON_RGB044 ON_RGB045 ON_RGB050 ON_RGB051
      ON_RGB052 ON_RGB053 ON_RGB054 ON_RGB055 ON_RGB100 ON_RGB101 ON_RGB102 ON_RGB103 ON_RGB104 ON_RGB105 ON_RGB110
      ON_RGB111 ON_RGB112 ON_RGB113 ON_RGB114 ON_RGB115 ON_RGB120 ON_RGB121 ON_RGB122 ON_RGB123 ON_RGB124 ON_RGB125
      ON_RGB130 ON_RGB131 ON_RGB132 ON_RGB133 ON_RGB134 ON_RGB135 ON_RGB140 ON_RGB141 ON_RGB142 ON_RGB143 ON_RGB144
      ON_RGB145 ON_RGB150 ON_RGB151 ON_RGB152 ON_RGB153 ON_RGB154 ON_RGB155 ON_RGB200 ON_RGB201 ON_RGB202 ON_RGB203
      ON_RGB204 ON_RGB205 ON_RGB210 ON_RGB211 ON_RGB212 ON_RGB213 ON_RGB214 ON_RGB215 ON_RGB220 ON_RGB221 ON_RGB222
      ON_RGB223 ON_RGB224 ON_RGB225 ON_RGB230 ON_RGB231 ON_RGB232 ON_RGB233 ON_RGB234 ON_RGB235 ON_RGB240 ON_RGB241
      ON_RGB242 ON_RGB243 ON_RGB244 ON_RGB245 ON_RGB250 ON_RGB251 ON_RGB252 ON_RGB253 ON_RGB254 ON_RGB255 ON_RGB300
      ON_RGB301 ON_RGB302 ON_RGB303 ON_RGB304 ON_RGB305 ON_RGB310 ON_RGB311 ON_RGB312 ON_RGB313 ON_RGB314 ON_RGB315
      ON_RGB320 ON_RGB321 ON_RGB322 ON_RGB323 ON_RGB324 ON_RGB325 ON_RGB330 ON_RGB331 ON_RGB332 ON_RGB333 ON_RGB334
      ON_RGB335 ON_RGB340 ON_RGB341 ON_RGB342 ON_RGB343 ON_RGB344 ON_RGB345 ON_RGB350 ON_RGB351 ON_RGB352 ON_RGB353
      ON_RGB354 ON_RGB355 ON_RGB400 ON_RGB401 ON_RGB402 ON_RGB403 ON_RGB404 ON_RGB405 ON_RGB410 ON_RGB411 ON_RGB412
      ON_RGB413 ON_RGB414 ON_RGB415 ON_RGB420 ON_RGB421 ON_RGB422 ON_RGB423 ON_RGB424 ON_RGB425 ON_RGB430 ON_RGB431
      ON_RGB432 ON_RGB433 ON_RGB434 ON_RGB435 ON_RGB440 ON_RGB441 ON_RGB442 ON_RGB443 ON_RGB444 ON_RGB445 ON_RGB450
      ON_RGB451 ON_RGB452 ON_RGB453 ON_RGB454 ON_RGB455 ON_RGB500 ON_RGB501 ON_RGB502 ON_RGB503 ON_RGB504 ON_RGB505
      ON_RGB510 ON_RGB511 ON_RGB512 ON_RGB513 ON_RGB514 ON_RGB515 ON_RGB520 ON_RGB521 ON_RGB522 ON_RGB523 ON_RGB524
      ON_RGB525 ON_RGB530 ON_RGB531 ON_RGB532 ON_RGB533 ON_RGB534 ON_RGB535 ON_RGB540 ON_RGB541 ON_RGB542 ON_RGB543
      ON_RGB544 ON_RGB545 ON_RGB550 ON_RGB551 ON_RGB552 ON_RGB553 ON_RGB554 ON_RGB555 RGB000 RGB001 RGB002 RGB003
      RGB004 RGB005 RGB010 RGB011 RGB012 RGB013 RGB014 RGB015 RGB020 RGB021 RGB022 RGB023 RGB024 RGB025 RGB030
      RGB031 RGB032 RGB033 RGB034 RGB035 RGB040 RGB041 RGB042 RGB043 RGB044 RGB045 RGB050 RGB051 RGB052 RGB053
      RGB054 RGB055 RGB100 RGB101 RGB102 RGB103 RGB104 RGB105 RGB110 RGB111 RGB112 RGB113 RGB114 RGB115 RGB120
      RGB121 RGB122 RGB123 RGB124 RGB125 RGB130 RGB131 RGB132 RGB133 RGB134 RGB135 RGB140 RGB141 RGB142 RGB143
      RGB144 RGB145 RGB150 RGB151 RGB152 RGB153 RGB154 RGB155 RGB200 RGB201 RGB202 RGB203 RGB204 RGB205 RGB210
      RGB211 RGB212 RGB213 RGB214 RGB215 RGB220 RGB221 RGB222 RGB223 RGB224 RGB225 RGB230 RGB231 RGB232 RGB233
      RGB234 RGB235 RGB240 RGB241 RGB242 RGB243 RGB244 RGB245 RGB250 RGB251 RGB252 RGB253 RGB254 RGB255 RGB300
      RGB301 RGB302 RGB303 RGB304 RGB305 RGB310 RGB311 RGB312 RGB313 RGB314 RGB315 RGB320 RGB321 RGB322 RGB323
      RGB324 RGB325 RGB330 RGB331 RGB332 RGB333 RGB334 RGB335 RGB340 RGB341 RGB342 RGB343 RGB344 RGB345 RGB350
      RGB351 RGB352 RGB353 RGB354 RGB355 RGB400 RGB401 RGB402 RGB403 RGB404 RGB405 RGB410 RGB411 RGB412 RGB413
      RGB414 RGB415 RGB420 RGB421 RGB422 RGB423 RGB424 RGB425 RGB430 RGB431 RGB432 RGB433 RGB434 RGB435 RGB440
      RGB441 RGB442 RGB443 RGB444 RGB445 RGB450 RGB451 RGB452 RGB453 RGB454 RGB455 RGB500 RGB501 RGB502 RGB503
      RGB504 RGB505 RGB510 RGB511 RGB512 RGB513 RGB514 RGB515 RGB520 RGB521 RGB522 RGB523 RGB524 RGB525 RGB530
      RGB531 RGB532 RGB533 RGB534 RGB535 RGB540 RGB541 RGB542 RGB543 RGB544 RGB545 RGB550 RGB551 RGB552 RGB553
      RGB554 RGB555`,
    untagged: 'coloralias colorstrip colorvalid uncolor',
  },
  'Test::More': {
    version: '1.302190',
    ':DEFAULT': `
      $TODO BAIL_OUT can_ok cmp_ok diag done_testing eq_array eq_hash eq_set explain fail is is_deeply isa_ok isnt
      like new_ok note ok pass plan require_ok skip subtest todo todo_skip unlike use_ok`,
  },
  'Test::Simple': { version: '1.302190', ':DEFAULT': 'ok' },
  'Text::Abbrev': { version: '1.02', ':DEFAULT': 'abbrev' },
  'Text::Balanced': {
    version: '2.04',
    ':ALL': `
      delimited_pat extract_bracketed extract_codeblock extract_delimited extract_multiple extract_quotelike
      extract_tagged extract_variable gen_delimited_pat gen_extract_tagged`,
  },
  'Text::ParseWords': {
    version: '3.31',
    ':DEFAULT': 'nested_quotewords parse_line quotewords shellwords',
    untagged: 'old_shellwords',
  },
  'Text::Tabs': { version: '2021.0814', ':DEFAULT': '$tabstop expand unexpand' },
  'Text::Trim': { version: '1.04', ':DEFAULT': 'ltrim rtrim trim' },
  'Text::Wrap': { version: '2021.0814', ':DEFAULT': 'fill wrap', untagged: '$break $columns $huge' },
  'Time::HiRes': {
    version: '1.977',
    untagged: `
      CLOCKS_PER_SEC CLOCK_BOOTTIME CLOCK_HIGHRES CLOCK_MONOTONIC CLOCK_MONOTONIC_COARSE CLOCK_MONOTONIC_FAST
      CLOCK_MONOTONIC_PRECISE CLOCK_MONOTONIC_RAW CLOCK_PROCESS_CPUTIME_ID CLOCK_PROF CLOCK_REALTIME
      CLOCK_REALTIME_COARSE CLOCK_REALTIME_FAST CLOCK_REALTIME_PRECISE CLOCK_REALTIME_RAW CLOCK_SECOND
      CLOCK_SOFTTIME CLOCK_THREAD_CPUTIME_ID CLOCK_TIMEOFDAY CLOCK_UPTIME CLOCK_UPTIME_COARSE CLOCK_UPTIME_FAST
      CLOCK_UPTIME_PRECISE CLOCK_UPTIME_RAW CLOCK_VIRTUAL ITIMER_PROF ITIMER_REAL ITIMER_REALPROF ITIMER_VIRTUAL
      TIMER_ABSTIME alarm clock clock_getres clock_gettime clock_nanosleep d_clock d_clock_getres d_clock_gettime
      d_clock_nanosleep d_futimens d_getitimer d_gettimeofday d_hires_stat d_hires_utime d_nanosleep d_setitimer
      d_ualarm d_usleep d_utimensat getitimer gettimeofday lstat nanosleep setitimer sleep stat time tv_interval
      ualarm usleep utime`,
  },
  'Time::Local': {
    version: '1.30',
    ':DEFAULT': 'timegm timelocal',
    untagged: 'timegm_modern timegm_nocheck timegm_posix timelocal_modern timelocal_nocheck timelocal_posix',
  },
  'Time::Piece': { version: '1.3401', ':DEFAULT': 'gmtime localtime' },
  'Time::Seconds': {
    version: '1.3401',
    ':DEFAULT': 'LEAP_YEAR NON_LEAP_YEAR ONE_DAY ONE_FINANCIAL_MONTH ONE_HOUR ONE_MINUTE ONE_MONTH ONE_WEEK ONE_YEAR',
    untagged: 'cs_mon cs_sec',
  },
  'Try::Tiny': { version: '0.31', ':DEFAULT': 'catch finally try' },
  'URI::Escape': { version: '5.17', ':DEFAULT': 'uri_escape uri_escape_utf8 uri_unescape', untagged: '%escapes' },
  'URI::URL': { version: '5.17', ':DEFAULT': 'url' },
  'Unicode::Normalize': {
    version: '1.31',
    ':DEFAULT': 'NFC NFD NFKC NFKD',
    ':check': 'check checkNFC checkNFD checkNFKC checkNFKD',
    ':fast': 'FCC FCD checkFCC checkFCD composeContiguous',
    ':normalize': ':DEFAULT compose decompose normalize reorder',
    ':all': `
      :normalize :fast :check NFC_partial NFD_partial NFKC_partial NFKD_partial getCanon getCombinClass getCompat
      getComposite isComp2nd isComp_Ex isExclusion isNFC_MAYBE isNFC_NO isNFD_NO isNFKC_MAYBE isNFKC_NO isNFKD_NO
      isNonStDecomp isSingleton normalize_partial splitOnLastStarter`,
  },
  'namespace::clean': { version: '0.27', ':DEFAULT': '%__NAMESPACE_CLEAN_STORAGE' },
  re: { version: '0.43', untagged: 'is_regexp optimization regexp_pattern regmust regname regnames regnames_count' },
  strict: { version: '1.12', pragmas: 'strict' },
  'threads::shared': {
    version: '1.64',
    ':DEFAULT': 'cond_broadcast cond_signal cond_timedwait cond_wait is_shared share shared_clone',
  },
  version: { version: '0.9929', ':DEFAULT': 'qv' },
  warnings: { version: '1.58', pragmas: 'warnings' },
};
