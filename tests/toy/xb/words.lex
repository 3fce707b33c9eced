noun hundo
noun kato
noun klabo
noun måso
noun pomo
noun sitelo
noun vesperto
verb dormas
verb manjas : np
verb mortas
verb vidas : np
