name Dr._Who
noun apple <food>
noun bat.animal <animal> "a flying animal"
noun bat.club "a club"
noun bucket
noun café
noun cat <animal>
noun dog <animal>
noun fox <animal>
noun ice_cream <food>
noun mouse mice <animal>
noun owl <animal>
verb eat : np (animal, food)
verb kick : np
verb see : np
verb sleep (animal)
