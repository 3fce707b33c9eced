# Numerals. A cardinal's sense is its value, in both languages.

numeral zero = 0 [small]
numeral one = 1 [units agr=singular]
numeral two = 2 [units]
numeral three = 3 [units]
numeral four = 4 [units]
numeral five = 5 [units]
numeral six = 6 [units]
numeral seven = 7 [units]
numeral eight = 8 [units]
numeral nine = 9 [units]
numeral ten = 10 [small]
numeral eleven = 11 [small]
numeral twelve = 12 [small]
numeral thirteen = 13 [small]
numeral fourteen = 14 [small]
numeral fifteen = 15 [small]
numeral sixteen = 16 [small]
numeral seventeen = 17 [small]
numeral eighteen = 18 [small]
numeral nineteen = 19 [small]
numeral twenty = 20 [tens]
tens twenty-+/twenty = 20
numeral thirty = 30 [tens]
tens thirty-+/thirty = 30
numeral forty = 40 [tens]
tens forty-+/forty = 40
numeral fifty = 50 [tens]
tens fifty-+/fifty = 50
numeral sixty = 60 [tens]
tens sixty-+/sixty = 60
numeral seventy = 70 [tens]
tens seventy-+/seventy = 70
numeral eighty = 80 [tens]
tens eighty-+/eighty = 80
numeral ninety = 90 [tens]
tens ninety-+/ninety = 90
multiplier hundred = 100
multiplier thousand = 1000
multiplier million = 1000000
multiplier billion = 1000000000

adjective first.nth [attr pred ordinal]
adjective second.nth [attr pred ordinal]
adjective third.nth [attr pred ordinal]
adjective fourth.nth [attr pred ordinal]
adjective fifth.nth [attr pred ordinal]
adjective sixth.nth [attr pred ordinal]
adjective seventh.nth [attr pred ordinal]
adjective eighth.nth [attr pred ordinal]
adjective ninth.nth [attr pred ordinal]
adjective tenth.nth [attr pred ordinal]
adjective eleventh.nth [attr pred ordinal]
adjective twelfth.nth [attr pred ordinal]
adjective thirteenth.nth [attr pred ordinal]
adjective fourteenth.nth [attr pred ordinal]
adjective fifteenth.nth [attr pred ordinal]
adjective sixteenth.nth [attr pred ordinal]
adjective seventeenth.nth [attr pred ordinal]
adjective eighteenth.nth [attr pred ordinal]
adjective nineteenth.nth [attr pred ordinal]
adjective twentieth.nth [attr pred ordinal]
adjective twenty-first.nth [attr pred ordinal]
adjective twenty-second.nth [attr pred ordinal]
adjective twenty-third.nth [attr pred ordinal]
adjective twenty-fourth.nth [attr pred ordinal]
adjective twenty-fifth.nth [attr pred ordinal]
adjective twenty-sixth.nth [attr pred ordinal]
adjective twenty-seventh.nth [attr pred ordinal]
adjective twenty-eighth.nth [attr pred ordinal]
adjective twenty-ninth.nth [attr pred ordinal]
adjective thirtieth.nth [attr pred ordinal]
adjective thirty-first.nth [attr pred ordinal]
bound at_least
bound at_most
bound more_than
bound over
bound less_than
bound fewer_than
bound under
bound exactly
bound about
bound around/approximately/roughly = about_num ~0/1
bound up_to
bound almost
meridiem a.m./am/in_the_morning = morning_hours
meridiem p.m./pm/in_the_afternoon = afternoon_hours
meridiem in_the_evening = evening_hours
daypart morning = morning_hours
daypart afternoon = afternoon_hours
daypart evening = evening_hours
daypart night = evening_hours ~0/0.5
span minute
span hour
span day
span week
span month
span year
operator plus = added_to
operator minus = less_by
operator times = multiplied_by
operator divided_by
span night
span second
decade twenties = 20
decade thirties = 30
decade forties = 40
decade fifties = 50
decade sixties = 60
decade seventies = 70
decade eighties = 80
decade nineties = 90
