# Car hire and travel.

noun accelerator <device>
noun additional_driver <role>
noun additional_insurance [mass] <abstract>
noun admin_fee <money>
noun administration_fee <money>
noun advance_payment <money>
noun age_limit <abstract>
noun airbag <device>
noun all-wheel_drive [mass] <abstract>
noun arrivals_hall <place>
noun automatic <vehicle>
adjective automatic.shifting (vehicle) "shifting gears itself" ~1.7/0
noun automatic_car <vehicle>
noun automatic_gearbox <device>
noun automatic_transmission <device>
noun baby_seat <thing>
noun backup_camera <device>
noun baggage_claim <place>
noun bank_card <thing>
noun bank_holiday <time>
noun bank_transfer <money>
noun barrier.bar <thing> "bar across a road" ~1.7/0
noun black_ice [mass] <substance>
noun booking_confirmation <text>
noun booking_number <text>
noun booking_reference <text>
noun booster_seat <thing>
noun boot.luggage <thing> "luggage space in a car" ~1.7/0
noun brake_light <device>
noun break-in <event>
noun breakdown.vehicle <event> "vehicle failure" ~1.7/0
noun breakdown_cover [mass] <abstract>
verb bring.give brought brought +back : np (human) "give back" ~1.7/0
noun business_day <time>
noun camper_van <vehicle>
adjective canceled.no "no longer reserved" ~1.7/0
noun cancellation_fee <money>
adjective cancelled.no "no longer reserved" ~1.7/0
noun car_hire [mass] <activity>
noun car_hire_company <group>
noun car_insurance [countable mass] <abstract>
noun car_rental [countable mass] <activity>
noun car_rental_company <group>
noun car_seat <thing>
noun car_wash <place>
noun card_number <text>
verb charge.bill [benefactive] : np, np np (human) "bill someone" ~2.4/0
verb charge.price : np, np for:np (human, money) "ask as a price" ~3.1/0
noun charging_cable <thing>
noun charging_point <device>
noun charging_station <place>
noun check-in [countable mass] <event>
noun check-out [countable mass] <event>
noun checkout.leaving [countable mass] <event> "leaving a hotel" ~1.7/0
noun child_seat <thing>
noun claim.request <text> "request to an insurer" ~1.7/0
noun cleaning_fee <money>
adjective closed.road (place) "of a road" ~1.7/0
noun closing_time [mass] <time>
noun collection.fetching <event> "fetching something" ~1.7/0
noun collision_damage_waiver <abstract>
noun compact_car <vehicle>
noun comprehensive_insurance [mass] <abstract>
plural conditions <text>
adjective confirmed
noun congestion_charge <money>
noun connecting_flight <event>
plural contact_details <text>
noun coolant [mass] <substance>
noun country_road <place>
noun cover.what [mass] <abstract> "what insurance provides" ~1.7/0
noun coverage.what [mass] <abstract> "what insurance provides" ~1.7/0
noun cruise_control [mass] <device>
noun customer_service [mass] <group>
plural customs <place>
noun daily_rate <money>
noun damage_report <text>
noun dashboard <thing>
adjective dead.out (device) "out of electricity" ~1.7/0
verb decline.refuse : np "refuse a payment" ~1.7/0
noun deductible <money>
verb dent : np
adjective dented
noun departure_hall <place>
noun deposit.refundable <money> "refundable security" ~2.4/0
noun desk.where <furniture> "where customers are served" ~1.7/0
plural details <text>
plural directions <text>
noun dirt_road <place>
noun discount_code <text>
noun diversion <place>
noun down_payment <money>
noun driver's_seat <furniture>
noun driving_license <text>
noun driving_permit <text>
noun drop-off <event>
noun drop_box <thing>
noun emergency_number <text>
noun engine_heater <device>
noun entrance.way <place> "way in for cars" ~1.7/0
noun estate.car <vehicle> "car with long roof" ~1.7/0
noun estate_car <vehicle>
noun excess.your <money> "your share of a claim" ~1.7/0
noun excess_reduction <abstract>
noun excess_waiver <abstract>
noun exhaust_pipe <thing>
noun exit.road <place> "road off a highway" ~1.7/0
noun exit.way <place> "way out for cars" ~2.4/0
noun expiration_date <time>
adjective expired
noun expiry_date <time>
noun extra_bed <furniture>
noun extra_charge <money>
noun extra_driver <role>
noun fast_charger <device>
noun filling_station <building>
noun first_aid_kit <thing>
adjective flat.out flatter (device) "out of electricity" ~1.7/0
noun flat_tyre <event>
noun flight_number <text>
verb fold +down : np (human, furniture)
noun four-wheel_drive [mass] <abstract>
adjective free_of_charge [pred]
noun front_desk <place>
adjective fuel-efficient
noun fuel_cap <thing>
noun fuel_consumption [mass] <abstract>
noun fuel_gauge <device>
noun fuel_tank <thing>
noun full_cover [mass] <abstract>
noun full_coverage [mass] <abstract>
noun full_insurance [mass] <abstract>
adjective fully_booked
adjective fully_charged
noun garage.place <building> "place for repairs" ~1.7/0
noun gas_cap <thing>
noun gas_pedal <device>
noun gear_lever <device>
noun gear_stick <device>
noun gearbox <device>
verb get.while got gotten/got +lost : - (human) "while driving" ~1.7/0
noun glovebox <thing>
noun GPS <device>
noun gravel_road <place>
adjective half_full
noun handbrake <device>
plural hazard_lights <device>
noun heater.warming <device> "warming system" ~1.7/0
noun heating.warming [mass] <device> "warming system" ~1.7/0
noun high_season <time>
noun hire [mass] <activity>
verb hire.pay : np, np from:np (human) "pay to use" ~2.4/0
noun hire_car <vehicle>
verb hire +out : np (human)
noun home_address <text>
noun horn.cars <device> "car's warning sound" ~1.7/0
noun hubcap <thing>
noun hybrid <vehicle>
noun hybrid_car <vehicle>
noun ice_scraper <thing>
noun indicator <device>
noun insurance_claim <text>
noun insurance_policy <abstract>
noun jack <device>
noun jump_lead <thing>
noun jumper_cable <thing>
noun junk_folder <thing>
noun key_box <thing>
noun key_card <thing>
noun late_fee <money>
noun lay-by <place>
noun liability [mass] <abstract>
noun liability_insurance [countable mass] <abstract>
noun licence.permit <text> "permit to drive" ~1.7/0
noun license.permit <text> "permit to drive" ~1.7/0
noun license_plate_number <text>
noun lost_property [mass] <thing>
noun low_season <time>
noun main_driver <role>
noun main_road <place>
noun make <abstract> ~1.5/0
noun mileage [mass] <abstract>
noun minibus <vehicle>
noun minimum_age <abstract>
noun minivan <vehicle>
noun motorhome <vehicle>
noun multi-storey_car_park <building>
adjective non-smoking
noun number_plate <thing>
adjective one-way
noun one-way_rental <activity>
verb overheat : -
noun owner's_manual <text>
noun paintwork [mass] <substance>
noun parking [mass] <place>
noun parking_brake <device>
noun parking_fee <money>
noun parking_fine <money>
noun parking_garage <building>
noun parking_meter <device>
noun parking_spot <place>
noun passport_control <place>
noun payment_method <abstract>
noun peak_season <time>
noun pick-up <event>
noun pickup.fetching <event> "fetching something" ~1.7/0
noun PIN <text>
noun PIN_code <text>
noun plug-in_hybrid <vehicle>
noun police_report <text>
noun policy.insurance <abstract> "insurance contract" ~1.7/0
noun post.upright <thing> "upright support" ~2.4/0
noun postcode <text>
noun pothole <thing>
adjective prepaid
verb prepay prepaid prepaid : -, np, for:np (human)
noun prepayment <money>
noun price_list <text>
noun promo_code <text>
noun public_holiday <time>
noun pushchair <thing>
noun quote.price <text> "price estimate" ~1.7/0
noun rate.cost <money> "cost per period" ~1.7/0
noun rear-view_mirror <thing>
noun rear_light <device>
noun rear_seat <furniture>
noun rear_window <thing>
verb rebook : -, np (human)
adjective refundable
noun registration_number <text>
verb reimburse : np, np for:np (human)
noun rental <activity>
noun rental_agreement <text>
noun rental_company <group>
noun rental_contract <text>
noun rental_period <time>
noun repair_shop <building>
noun replacement_car <vehicle>
noun reservation_number <text>
noun rest_area <place>
noun return.handing <event> "handing something back" ~1.7/0
noun reverse_gear <device>
noun reversing_camera <device>
noun rim <thing>
noun ring_road <place>
noun road_toll <money>
noun roadside_assistance - [mass] <abstract>
noun roadwork [mass] <activity>
plural roadworks <activity>
noun roof_box <thing>
noun roof_rack <thing>
noun room_number <text>
verb run ran run +into : np
noun saloon <vehicle>
noun sat_nav <device>
noun satnav <device>
adjective scratched
noun screenwash [mass] <substance>
noun security_check <place>
noun sedan <vehicle>
noun shuttle <vehicle>
noun shuttle_bus <vehicle>
noun side_mirror <thing>
noun snow_chain <thing>
noun spam_folder <thing>
noun spare_tyre <thing>
noun spare_wheel <thing>
noun speed_camera <device>
noun speeding [mass] <activity>
noun speeding_fine <money>
noun speeding_ticket <money>
noun speedometer <device>
noun station_wagon <vehicle>
noun stone_chip <thing>
noun studded_tire <thing>
noun studded_tyre <thing>
noun summer_tire <thing>
noun summer_tyre <thing>
noun sunroof <thing>
noun surcharge <money>
noun SUV <vehicle>
noun tail_light <device>
verb take.buy took taken +out : np (human, abstract) "buy insurance" ~1.7/0
plural terms <text>
plural terms_and_conditions <text>
noun theft_protection [mass] <abstract>
noun third-party_insurance [mass] <abstract>
noun tire_pressure [mass] <abstract>
noun toll <money>
noun toll_road <place>
noun total <money>
noun total_price <money>
verb tow +away : np
noun tow_bar <thing>
noun towbar <thing>
noun towing [mass] <activity>
noun town_centre <place>
noun traffic_circle <place>
noun traffic_sign <thing>
noun trailer_hitch <thing>
noun transmission <device>
noun travel_insurance [countable mass] <abstract>
noun turn_signal <device>
noun tyre_pressure [mass] <abstract>
adjective undamaged
adjective uninsured
adjective unleaded
noun vandalism - [mass] <activity>
noun voucher <text>
noun warning_light <device>
noun warning_triangle <thing>
noun washer_fluid [mass] <substance>
noun wear - [mass] <abstract>
noun wear_and_tear [mass] <abstract>
noun weekend_rate <money>
noun weekly_rate <money>
noun Wi-Fi - [mass] <abstract>
noun wifi [mass] <abstract>
noun window.glass <thing> "glass in a car" ~1.7/0
noun windscreen_wiper <device>
noun windshield_wiper <device>
noun wing_mirror <thing>
noun winter_tire <thing>
noun winter_tyre <thing>
noun wiper <device>
